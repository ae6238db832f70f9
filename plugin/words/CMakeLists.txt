target_sources(hanwa_plugin PRIVATE
  foreign_tokenizer.cc
  term_lister.cc)
