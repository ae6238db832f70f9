target_sources(hanwa_plugin PRIVATE
  highlighter.cc
  matcher.cc
  occurrences.cc
  passage.cc
  phrase_hits.cc)
