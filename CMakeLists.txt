cmake_minimum_required(VERSION 3.22)
project(hanwa VERSION 0.2.0 LANGUAGES CXX
  DESCRIPTION "Korean and Japanese search for Xapian")

option(HANWA_JAPANESE "Compile the Japanese dictionary" ON)
option(HANWA_KOREAN "Compile the Korean dictionary" ON)
option(HANWA_PYTHON "Build the Python module" OFF)
option(HANWA_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(HANWA_QUICK_BUILD "With the build type None, optimise only the analyzer" OFF)
option(HANWA_WERROR "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
# Unoptimised, compiling the dictionaries alone would take minutes.
if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  add_compile_options(-O2)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# Most of a file's compile time goes to the standard headers, so several files are compiled as one.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 16)
endif()
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
# Designated initialisers leave fields at their defaults on purpose, and GCC 12 sees overlapping
# copies in plain string concatenation (its bug 105329).
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
  $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${HANWA_WERROR}>:-Werror>)

if(CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  set(HANWA_SANITIZED ON)
  add_compile_definitions(HANWA_SANITIZED)
endif()
# The analyzer is most of the tests' time, and the rest most of the build's.
if(HANWA_SANITIZED OR HANWA_QUICK_BUILD)
  add_compile_options($<$<STREQUAL:$<TARGET_PROPERTY:NAME>,hanwa_analyzer>:-O1>)
endif()

include(GNUInstallDirs)
# The build tree has the layout of an install, so the dictionaries are found alike in both.
set(HANWA_DATA_DIR share/hanwa)

find_package(ICU REQUIRED COMPONENTS uc)
find_package(PkgConfig REQUIRED)
pkg_check_modules(HanwaXapian REQUIRED IMPORTED_TARGET GLOBAL xapian-core>=1.4.22)
pkg_check_modules(xxHash REQUIRED libxxhash>=0.8)
pkg_check_modules(RapidJSON REQUIRED IMPORTED_TARGET GLOBAL RapidJSON)

# Gives `target` a function in `namespace` for each file, named after it, that returns its text.
function(hanwa_embed target namespace)
  set(code "#include <string_view>\nnamespace ${namespace} {\n")
  foreach(file IN LISTS ARGN)
    get_filename_component(name ${file} NAME)
    string(MAKE_C_IDENTIFIER ${name} function)
    file(READ ${file} text)
    string(APPEND code "std::string_view ${function}() { return R\"hanwa(${text})hanwa\"; }\n")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  endforeach()
  set(source ${CMAKE_CURRENT_BINARY_DIR}/${target}_texts.cc)
  file(WRITE ${source}.new "${code}}\n")
  file(COPY_FILE ${source}.new ${source} ONLY_IF_DIFFERENT)
  set_source_files_properties(${source} PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
  target_sources(${target} PRIVATE ${source})
endfunction()

add_subdirectory(analyzer)
add_subdirectory(config)
add_subdirectory(dicts)
add_subdirectory(plugin)

if(HANWA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
