# The reader programs. Each links the libraries of its own formats, which the core then never loads.
include_directories(${PROJECT_SOURCE_DIR}/plugin)
add_library(hanwa_reader_program STATIC hwp_streams.cc pdf_page.cc reader_program.cc)
target_link_libraries(hanwa_reader_program PUBLIC hanwa_analyzer ZLIB::ZLIB)
add_custom_target(hanwa_readers)

# Builds read-NAME, unless HANWA_READ_NAME is OFF, or is AUTO and a pkg-config module is missing.
function(hanwa_add_reader name)
  cmake_parse_arguments(PARSE_ARGV 1 reader "" "" "MODULES;SOURCES")
  string(TOUPPER HANWA_READ_${name} option)
  set(${option} AUTO CACHE STRING "Build the reader of ${name} files: ON, OFF or AUTO")
  if(${option} STREQUAL "AUTO")
    pkg_check_modules(hanwa_${name} QUIET ${reader_MODULES})
    if(NOT hanwa_${name}_FOUND)
      message(WARNING "hanwa will not read ${name} files, which need: ${reader_MODULES}")
    endif()
  elseif(${option})
    pkg_check_modules(hanwa_${name} REQUIRED ${reader_MODULES})
  endif()
  set(folder libexec/hanwa)
  if(NOT ${option} OR NOT hanwa_${name}_FOUND)
    file(REMOVE ${PROJECT_BINARY_DIR}/${folder}/read-${name})
    return()
  endif()

  set(target hanwa_read_${name})
  add_executable(${target} read_${name}.cc ${reader_SOURCES})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME read-${name}
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  target_include_directories(${target} SYSTEM PRIVATE ${hanwa_${name}_INCLUDE_DIRS})
  target_link_libraries(${target} PRIVATE hanwa_reader_program ${hanwa_${name}_LINK_LIBRARIES})
  target_link_options(${target} PRIVATE LINKER:--as-needed)
  add_dependencies(hanwa_readers ${target})
  install(TARGETS ${target} DESTINATION ${folder})
  install(TARGETS ${target} DESTINATION hanwa/${folder} COMPONENT python EXCLUDE_FROM_ALL)
endfunction()

hanwa_add_reader(office MODULES libzip expat
  SOURCES docx.cc drawings.cc hwpx.cc odf.cc office_properties.cc pptx.cc xlsx.cc xml_text.cc
          zipped_xml.cc)
hanwa_add_reader(hwp MODULES libgsf-1)
hanwa_add_reader(pdf MODULES poppler-cpp)
hanwa_add_reader(mail MODULES gmime-3.0 SOURCES mail_message.cc mail_text.cc)
