target_sources(hanwa_plugin PRIVATE
  best_passage.cc
  highlighter.cc
  matcher.cc
  occurrences.cc
  passage.cc
  phrase_hits.cc)
