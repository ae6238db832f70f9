target_sources(hanwa_plugin PRIVATE
  completion.cc
  foreign_words.cc
  ranking.cc
  reader.cc
  reading.cc
  rebuilder.cc
  run_queries.cc
  scanner.cc
  spelling.cc
  synonym_table.cc)
