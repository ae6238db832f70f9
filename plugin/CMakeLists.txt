# Everything that knows Xapian. Each folder lists its own sources.
find_package(Threads REQUIRED)
add_library(hanwa_plugin STATIC
  drop_in.cc
  query_parser.cc
  term_generator.cc
  terms.cc
  weight.cc)
foreach(folder database highlight index index/glass query readers search words)
  add_subdirectory(${folder})
endforeach()
target_include_directories(hanwa_plugin PUBLIC . include)
target_link_libraries(hanwa_plugin PUBLIC hanwa_config PkgConfig::HanwaXapian Threads::Threads
  PRIVATE hanwa_reader_libraries PkgConfig::libdeflate)

# What users link: the three libraries as one that exports only the public headers.
add_library(hanwa SHARED
  $<TARGET_OBJECTS:hanwa_analyzer> $<TARGET_OBJECTS:hanwa_config> $<TARGET_OBJECTS:hanwa_plugin>)
add_library(hanwa::hanwa ALIAS hanwa)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/package/exports.map)
# The options are a struct that may grow, so each minor version is a new binary interface.
set_target_properties(hanwa PROPERTIES LINKER_LANGUAGE CXX LINK_DEPENDS ${exports}
  VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
target_link_options(hanwa PRIVATE LINKER:--version-script=${exports})
target_compile_features(hanwa PUBLIC cxx_std_20)
target_link_libraries(hanwa PUBLIC PkgConfig::HanwaXapian
  PRIVATE ICU::uc ${CMAKE_DL_LIBS} Threads::Threads hanwa_reader_libraries PkgConfig::libdeflate)
foreach(folder analyzer config plugin)
  target_include_directories(hanwa PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/${folder}/include>)
endforeach()
add_dependencies(hanwa hanwa_dictionaries hanwa_readers)

add_subdirectory(preload)
add_subdirectory(cli)
add_subdirectory(package)
if(HANWA_PYTHON)
  add_subdirectory(python)
endif()
