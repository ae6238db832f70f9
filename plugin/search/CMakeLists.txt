target_sources(hanwa_plugin PRIVATE
  explanation.cc
  facets.cc
  field_parser.cc
  field_weights.cc
  matches.cc
  ordering.cc
  search_context.cc
  searcher.cc)
