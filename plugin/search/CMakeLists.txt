target_sources(hanwa_plugin PRIVATE
  asked_words.cc
  best_matches.cc
  corrections.cc
  explanation.cc
  facets.cc
  field_parser.cc
  field_weights.cc
  list_reader.cc
  matches.cc
  ordering.cc
  posting_cache.cc
  query_scorer.cc
  relaxation.cc
  search_context.cc
  searcher.cc
  suggestion.cc)
