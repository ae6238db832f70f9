# The hanwa command. All but its argument parsing is a library, so that tests can call the parts.
find_package(CLI11 REQUIRED)

add_library(hanwa_commands STATIC
  analyze.cc
  config_arguments.cc
  dict.cc
  exec.cc
  index.cc
  info.cc
  output.cc
  progress.cc
  recoll.cc
  search.cc
  formats/all_analyses_format.cc
  formats/dot_format.cc
  formats/hit_formats.cc
  formats/terms_format.cc
  formats/token_formats.cc)
target_include_directories(hanwa_commands PUBLIC .)
target_link_libraries(hanwa_commands PUBLIC hanwa_plugin hanwa_dicts)
file(RELATIVE_PATH lib_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
set_property(SOURCE exec.cc PROPERTY COMPILE_DEFINITIONS HANWA_LIB_FROM_BIN="${lib_from_bin}")

# What Recoll starts in place of its own splitter.
set(splitter ${PROJECT_BINARY_DIR}/libexec/hanwa/kosplitter.py)
file(RELATIVE_PATH bin_from_splitter
  ${CMAKE_INSTALL_FULL_LIBEXECDIR}/hanwa ${CMAKE_INSTALL_FULL_BINDIR})
configure_file(kosplitter.in ${splitter} @ONLY)
install(PROGRAMS ${splitter} DESTINATION ${CMAKE_INSTALL_LIBEXECDIR}/hanwa)

add_executable(hanwa_command main.cc)
set_target_properties(hanwa_command PROPERTIES OUTPUT_NAME hanwa)
target_compile_definitions(hanwa_command PRIVATE HANWA_VERSION="${PROJECT_VERSION}")
target_link_libraries(hanwa_command PRIVATE hanwa_commands CLI11::CLI11)
# Indexing through Xapian's writer spends a fifth of its time in the allocator.
# Sanitizers bring their own.
find_library(HANWA_MIMALLOC mimalloc)
if(HANWA_MIMALLOC AND NOT HANWA_SANITIZED)
  target_link_libraries(hanwa_command PRIVATE ${HANWA_MIMALLOC})
endif()
add_dependencies(hanwa_command hanwa_readers)
