target_sources(hanwa_plugin PRIVATE
  completion.cc
  foreign_words.cc
  masking.cc
  query_analysis.cc
  query_analyzer.cc
  ranking.cc
  rewriter.cc
  run_queries.cc
  spelling.cc
  synonym_table.cc)
