target_sources(hanwa_plugin PRIVATE
  completion.cc
  database_synonyms.cc
  foreign_words.cc
  hooks.cc
  masked_query.cc
  masking.cc
  query_analysis.cc
  query_analyzer.cc
  ranges.cc
  ranking.cc
  rewriter.cc
  run_queries.cc
  separators.cc
  spelling.cc
  synonym_table.cc
  typed_query.cc)
