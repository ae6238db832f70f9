# The Xapian adapter.
add_library(hanwa_plugin STATIC
  database.cc
  foreign_words.cc
  marker.cc
  query_parser.cc
  stub_file.cc
  term_generator.cc
  weight.cc
  highlight/highlighter.cc
  highlight/matcher.cc
  highlight/occurrences.cc
  highlight/passage.cc
  query/completion.cc
  query/ranking.cc
  query/reader.cc
  query/reading.cc
  query/rebuilder.cc
  query/run_queries.cc
  query/scanner.cc
  query/spelling.cc
  query/synonym_table.cc)
target_include_directories(hanwa_plugin PUBLIC . include)
target_link_libraries(hanwa_plugin PUBLIC hanwa_config PkgConfig::Xapian)
add_library(hanwa::hanwa ALIAS hanwa_plugin)

add_subdirectory(cli)
