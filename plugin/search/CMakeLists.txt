target_sources(hanwa_plugin PRIVATE
  corrections.cc
  explanation.cc
  facets.cc
  field_parser.cc
  field_weights.cc
  matches.cc
  ordering.cc
  relaxation.cc
  search_context.cc
  searcher.cc
  suggestion.cc
  typed_words.cc)
