find_package(GTest REQUIRED)
include(GoogleTest)

set(HANWA_TEST_FOLDERS . CACHE STRING "The folders of tests/ whose tests go into hanwa_tests")
list(TRANSFORM HANWA_TEST_FOLDERS APPEND /*_test.cc OUTPUT_VARIABLE test_patterns)
list(TRANSFORM test_patterns REPLACE "^[.]/" "")
file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS ${test_patterns} plugin/*.cc support/*.cc)
add_executable(hanwa_tests ${test_sources})
target_include_directories(hanwa_tests PRIVATE .)
target_link_libraries(hanwa_tests PRIVATE hanwa_commands hanwa_reader_program GTest::gmock_main gumbo)
target_compile_definitions(hanwa_tests PRIVATE
  HANWA_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  HANWA_COMMAND="$<TARGET_FILE:hanwa_command>")
# The tests spend their time in the library, and compile twice as fast without optimisation.
target_compile_options(hanwa_tests PRIVATE -O0)
add_dependencies(hanwa_tests hanwa_command)
gtest_discover_tests(hanwa_tests DISCOVERY_MODE PRE_TEST)

add_executable(hanwa_whole_api promises/whole_api.cc install/private_headers.cc)
target_link_libraries(hanwa_whole_api PRIVATE hanwa::hanwa)
target_compile_options(hanwa_whole_api PRIVATE -O0)
add_test(NAME Promises.AProgramThatUsesTheWholeInterfaceWorks COMMAND hanwa_whole_api)

add_executable(hanwa_indexer_api promises/indexer_api.cc)
target_link_libraries(hanwa_indexer_api PRIVATE hanwa::hanwa)
target_compile_options(hanwa_indexer_api PRIVATE -O0)
add_test(NAME Promises.AProgramThatUsesIndexerAndSearcherWorks COMMAND hanwa_indexer_api)

add_executable(hanwa_linked_ahead preload/linked_ahead.cc)
target_link_libraries(hanwa_linked_ahead PRIVATE hanwa::preload GTest::gmock_main)
target_compile_options(hanwa_linked_ahead PRIVATE -O0)
add_test(NAME Preload.AProgramThatIsLinkedWithItUsesHanwa COMMAND hanwa_linked_ahead)
add_test(NAME Preload.DebiansProgramsUseHanwa
  COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/preload/test_programs.py ${PROJECT_BINARY_DIR})

# Only for the lint: the test below builds it against an install.
add_library(hanwa_example OBJECT EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/docs/examples/search.cc)
target_link_libraries(hanwa_example PRIVATE hanwa::hanwa)
add_test(NAME Install.TheExamplesRunAgainstIt
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install/run ${PROJECT_BINARY_DIR})

if(HANWA_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  add_test(NAME Python.Module
    COMMAND ${Python_EXECUTABLE} -B -m unittest discover -s ${CMAKE_CURRENT_SOURCE_DIR}/python)
  add_test(NAME Promises.APythonProgramThatUsesIndexerAndSearcherWorks
    COMMAND ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/promises/indexer_api.py)
  add_test(NAME Promises.APythonProgramThatRelaxesQueriesWorks
    COMMAND ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/promises/relax_and_suggestion.py)
  add_test(NAME Promises.WhatAPythonProgramStoredWithRelease020Opens
    COMMAND ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/promises/release_0_2_0.py)
  add_test(NAME Python.SearchPageExample
    COMMAND ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/examples/test_search_page.py)
  set_tests_properties(Python.Module Python.SearchPageExample
    Promises.APythonProgramThatUsesIndexerAndSearcherWorks
    Promises.APythonProgramThatRelaxesQueriesWorks
    Promises.WhatAPythonProgramStoredWithRelease020Opens
    PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()

# The benchmarks are built on request, as the target hanwa_benchmarks.
find_package(benchmark REQUIRED)
add_executable(hanwa_bench EXCLUDE_FROM_ALL
  bench/automaton.cc
  bench/candidates.cc
  bench/generate.cc
  bench/invariant.cc
  bench/mach.cc
  bench/main.cc
  bench/methods.cc
  bench/ngrams.cc
  bench/query_times.cc
  bench/segment.cc
  bench/stages.cc
  bench/verbs.cc)
target_include_directories(hanwa_bench PRIVATE .)
target_link_libraries(hanwa_bench PRIVATE hanwa_commands benchmark::benchmark)
add_executable(hanwa_mecab_peer EXCLUDE_FROM_ALL bench/peers/mecab.cc)
target_link_libraries(hanwa_mecab_peer PRIVATE mecab)
add_custom_target(hanwa_benchmarks)
add_dependencies(hanwa_benchmarks hanwa_bench hanwa_mecab_peer hanwa_dictionaries)

# Without this option the fuzz targets are only linted. fuzz/run sets it.
option(HANWA_FUZZ "Link the fuzzers; needs clang" OFF)
add_library(hanwa_fuzz_targets OBJECT EXCLUDE_FROM_ALL fuzz/targets.cc)
target_include_directories(hanwa_fuzz_targets PRIVATE .)
target_link_libraries(hanwa_fuzz_targets PUBLIC hanwa_commands hanwa_reader_program)
if(HANWA_FUZZ)
  add_executable(hanwa_fuzz support/scratch.cc)
  target_include_directories(hanwa_fuzz PRIVATE .)
  target_link_libraries(hanwa_fuzz PRIVATE hanwa_fuzz_targets)
  target_link_options(hanwa_fuzz PRIVATE -fsanitize=fuzzer)
  target_compile_definitions(hanwa_fuzz PRIVATE
    HANWA_SOURCE_DIR="${PROJECT_SOURCE_DIR}" HANWA_COMMAND="")
endif()
