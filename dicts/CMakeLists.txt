# The dictionary compiler. Only the command links it.
add_library(hanwa_dicts STATIC
  compiler.cc
  hmm/corpus.cc
  hmm/model.cc
  japanese/compile.cc
  japanese/conjugations.cc
  japanese/search_tables.cc
  japanese/spelling_lists.cc
  japanese/unconnection.cc
  japanese/unidic.cc
  japanese/verb_stems.cc
  korean/added_rows.cc
  korean/compile.cc
  korean/connections.cc
  korean/entry_maker.cc
  korean/entry_packer.cc
  korean/hanja_words.cc
  korean/homographs.cc
  korean/ko_dic_row.cc
  korean/misspellings.cc
  korean/speller.cc
  korean/spelling_lists.cc
  korean/statistics.cc
  korean/stems.cc
  korean/syllable_analyses.cc
  korean/weights.cc
  korean/word_connections.cc
  mecab/compiled_form.cc
  mecab/mecab_dictionary.cc
  mecab/source_form.cc
  pack/connection_ids.cc
  pack/double_array.cc
  pack/file_writer.cc
  pack/similar_ids.cc
  pack/word_map_writer.cc)
hanwa_embed(hanwa_dicts hanwa::dicts
  korean/credits.txt
  korean/model/stem_counts.txt
  korean/model/syllable_analyses.txt
  korean/model/weights.txt
  korean/rules/adjacency.txt
  korean/rules/contractions.txt
  korean/rules/inflection.txt
  korean/rules/misspellings.txt
  korean/rules/spellings.txt)
target_include_directories(hanwa_dicts PUBLIC .)
target_link_libraries(hanwa_dicts PUBLIC hanwa_analyzer)

include(upstream.cmake)
