# Text in, morphemes and index terms out. Knows neither Xapian nor JSON.
add_library(hanwa_analyzer STATIC
  analyzer.cc
  language_judge.cc
  options.cc
  io/charset.cc
  io/charset_labels.cc
  io/csv.cc
  io/detector.cc
  io/encoding.cc
  io/html_charset.cc
  japanese/compound_splitter.cc
  japanese/conjugation.cc
  japanese/finder.cc
  japanese/hidden_nouns.cc
  japanese/loanwords.cc
  japanese/mecab_features.cc
  japanese/rules.cc
  japanese/spellings.cc
  japanese/typing.cc
  japanese/typed_words.cc
  japanese/unknown_words.cc
  japanese/viterbi.cc
  japanese/walker.cc
  japanese/word_lookup.cc
  korean/adjacency.cc
  korean/batch_lookup.cc
  korean/beam_search.cc
  korean/eojeol_cache.cc
  korean/eojeol_splitter.cc
  korean/finder.cc
  korean/half_typed.cc
  korean/hangul.cc
  korean/hanja.cc
  korean/hidden_nouns.cc
  korean/inflection.cc
  korean/mach.cc
  korean/mecab_features.cc
  korean/paradigm.cc
  korean/ranking.cc
  korean/rule_file.cc
  korean/rules.cc
  korean/sentence.cc
  korean/split_analyses.cc
  korean/typing.cc
  korean/user_entries.cc
  korean/word_lookup.cc
  lattice/heuristics.cc
  lattice/lattice.cc
  lexicon/catalog.cc
  lexicon/dictionary.cc
  lexicon/draft.cc
  lexicon/hash.cc
  lexicon/hash_avx2.cc
  lexicon/mapped_file.cc
  lexicon/tag_pattern.cc
  lexicon/word_class.cc
  lexicon/word_map.cc
  ocr/chooser.cc
  ocr/extraction_machine.cc
  segment/all_analyses.cc
  segment/best_analyses.cc
  segment/joiner.cc
  segment/languages.cc
  segment/model.cc
  segment/morphology.cc
  segment/router.cc
  segment/segmenter.cc
  segment/tokens.cc
  segment/user_entries.cc
  segment/user_overlay.cc
  terms/hidden_words.cc
  terms/layout_repairer.cc
  terms/number_terms.cc
  terms/term_maker.cc
  terms/word_cache.cc
  terms/word_filter.cc
  terms/word_terms.cc
  text/blocks.cc
  text/codes.cc
  text/fields.cc
  text/folding.cc
  text/layout.cc
  text/nearest.cc
  text/normalizer.cc
  text/numerals.cc
  text/plain_run.cc
  text/slips.cc
  text/utf8.cc)
target_include_directories(hanwa_analyzer PUBLIC . include)
target_compile_features(hanwa_analyzer PUBLIC cxx_std_20)
target_link_libraries(hanwa_analyzer PUBLIC ICU::uc ${CMAKE_DL_LIBS})
target_include_directories(hanwa_analyzer SYSTEM PRIVATE ${xxHash_INCLUDE_DIRS})
set_source_files_properties(lexicon/hash.cc lexicon/hash_avx2.cc PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON COMPILE_DEFINITIONS XXH_INLINE_ALL)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  set_property(SOURCE lexicon/hash_avx2.cc PROPERTY COMPILE_OPTIONS -mavx2)
endif()
set_property(SOURCE lexicon/catalog.cc PROPERTY COMPILE_DEFINITIONS
  HANWA_DATA_DIR="${HANWA_DATA_DIR}")

# The searches choose by minima, which GCC would turn back into unpredictable branches, and write
# small structs, which it would assemble slowly in vector registers. And many Intel processors
# decode a jump slowly if it touches a boundary of 32 bytes.
include(CheckCXXCompilerFlag)
foreach(flag -fno-split-paths -fno-tree-slp-vectorize -fno-version-loops-for-strides
    -Wa,-mbranches-within-32B-boundaries)
  string(MAKE_C_IDENTIFIER "HANWA_HAS${flag}" has_flag)
  check_cxx_compiler_flag(${flag} ${has_flag})
  if(${has_flag})
    target_compile_options(hanwa_analyzer PRIVATE "$<$<CONFIG:Release>:${flag}>")
  endif()
endforeach()
