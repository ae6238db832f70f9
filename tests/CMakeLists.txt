find_package(GTest REQUIRED)
include(GoogleTest)

add_executable(hanwa_tests
  analyzer/dictionary_file_test.cc
  analyzer/includes_test.cc
  analyzer/inflection_test.cc
  analyzer/japanese_search_test.cc
  analyzer/japanese_test.cc
  analyzer/korean_test.cc
  analyzer/lattice_test.cc
  analyzer/mach_test.cc
  analyzer/methods_test.cc
  analyzer/model_test.cc
  analyzer/terms_test.cc
  analyzer/text_test.cc
  analyzer/twins_test.cc
  cli/command_test.cc
  cli/input_test.cc
  cli/lost_records_test.cc
  cli/rebuilding_test.cc
  cli/update_test.cc
  config/recording_test.cc
  config/config_test.cc
  config/peer_files_test.cc
  config/user_words_test.cc
  dicts/compiler_test.cc
  dicts/training_test.cc
  plugin/database_test.cc
  plugin/glass/codes_test.cc
  plugin/glass/loader_test.cc
  plugin/glass/twin_writers.cc
  plugin/highlight/highlighter_test.cc
  plugin/highlight/phrase_hits_test.cc
  plugin/matching_test.cc
  plugin/query/growth_test.cc
  plugin/query/query_parser_test.cc
  plugin/query/stock_parser_test.cc
  plugin/query/typed_text_test.cc
  plugin/term_generator_test.cc
  promises/promises_test.cc
  readers/hocr_test.cc
  readers/html_test.cc
  readers/markdown_test.cc
  plugin/highlighter_test.cc
  plugin/index/indexer_test.cc
  plugin/matching_test.cc
  plugin/search/searcher_test.cc
  plugin/query_parser_test.cc
  plugin/term_generator_test.cc
  promises/promises_test.cc
  promises/search_flags_test.cc
  support/analysis.cc
  support/collection.cc
  support/scratch.cc
  support/texts.cc)
target_include_directories(hanwa_tests PRIVATE .)
target_link_libraries(hanwa_tests PRIVATE hanwa_commands GTest::gmock_main gumbo)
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
  add_test(NAME Python.SearchPageExample
    COMMAND ${Python_EXECUTABLE} -B ${CMAKE_CURRENT_SOURCE_DIR}/examples/test_search_page.py)
  set_tests_properties(Python.Module Python.SearchPageExample
    Promises.APythonProgramThatUsesIndexerAndSearcherWorks
    PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
endif()

# The benchmarks are built on request, as the target hanwa_benchmarks.
find_package(benchmark REQUIRED)
add_executable(hanwa_bench EXCLUDE_FROM_ALL
  bench/automaton.cc
  bench/candidates.cc
  bench/invariant.cc
  bench/mach.cc
  bench/main.cc
  bench/methods.cc
  bench/ngrams.cc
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
target_link_libraries(hanwa_fuzz_targets PUBLIC hanwa_commands)
if(HANWA_FUZZ)
  add_executable(hanwa_fuzz support/scratch.cc)
  target_include_directories(hanwa_fuzz PRIVATE .)
  target_link_libraries(hanwa_fuzz PRIVATE hanwa_fuzz_targets)
  target_link_options(hanwa_fuzz PRIVATE -fsanitize=fuzzer)
  target_compile_definitions(hanwa_fuzz PRIVATE
    HANWA_SOURCE_DIR="${PROJECT_SOURCE_DIR}" HANWA_COMMAND="")
endif()
