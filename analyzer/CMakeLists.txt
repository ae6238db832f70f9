# Text in, morphemes and index terms out. Knows neither Xapian nor JSON.
add_library(hanwa_analyzer STATIC
  analyzer.cc
  options.cc
  japanese/compound_splitter.cc
  japanese/conjugation.cc
  japanese/finder.cc
  japanese/scanner.cc
  japanese/viterbi.cc
  korean/adjacency.cc
  korean/finder.cc
  korean/half_typed.cc
  korean/hangul.cc
  korean/inflection.cc
  korean/mach.cc
  korean/paradigm.cc
  korean/rule_file.cc
  korean/scanner.cc
  korean/sentence.cc
  lattice/heuristics.cc
  lattice/lattice.cc
  lexicon/catalog.cc
  lexicon/dictionary.cc
  lexicon/draft.cc
  lexicon/mapped_file.cc
  lexicon/tag_pattern.cc
  lexicon/word_class.cc
  ocr/chooser.cc
  ocr/extraction_machine.cc
  segment/all_analyses.cc
  segment/best_analyses.cc
  segment/joiner.cc
  segment/morphology.cc
  segment/router.cc
  segment/segmenter.cc
  segment/tokens.cc
  segment/user_entries.cc
  segment/user_overlay.cc
  terms/term_maker.cc
  terms/word_filter.cc
  terms/word_terms.cc
  text/blocks.cc
  text/charset.cc
  text/encoding.cc
  text/fields.cc
  text/folder.cc
  text/nearest.cc
  text/normalizer.cc
  text/numerals.cc)
target_include_directories(hanwa_analyzer PUBLIC . include)
target_compile_features(hanwa_analyzer PUBLIC cxx_std_20)
target_link_libraries(hanwa_analyzer PUBLIC ICU::uc PRIVATE PkgConfig::xxHash)
set_property(SOURCE lexicon/catalog.cc PROPERTY COMPILE_DEFINITIONS
  HANWA_RELATIVE_DATA_DIR="${HANWA_DATA_DIR}"
  HANWA_INSTALLED_DATA_DIR="${CMAKE_INSTALL_PREFIX}/${HANWA_DATA_DIR}"
  HANWA_BUILT_DATA_DIR="${PROJECT_BINARY_DIR}/${HANWA_DATA_DIR}")
