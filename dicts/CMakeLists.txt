# The dictionary compiler. Only the command links it.
add_library(hanwa_dicts STATIC
  compiler.cc
  hmm/corpus.cc
  hmm/model.cc
  japanese/compile.cc
  japanese/conjugations.cc
  japanese/search_tables.cc
  japanese/unconnection.cc
  japanese/verb_stems.cc
  korean/added_rows.cc
  korean/compile.cc
  korean/connections.cc
  korean/entry_maker.cc
  korean/entry_packer.cc
  korean/homographs.cc
  korean/ko_dic_row.cc
  korean/misspellings.cc
  korean/readings.cc
  korean/speller.cc
  korean/statistics.cc
  korean/stems.cc
  korean/weights.cc
  korean/word_joints.cc
  mecab/compiled_form.cc
  mecab/mecab_dictionary.cc
  mecab/source_form.cc
  pack/connection_ids.cc
  pack/double_array.cc
  pack/file_writer.cc
  pack/similar_ids.cc)
hanwa_embed(hanwa_dicts hanwa::dicts korean/adjacency.txt korean/contractions.txt
  korean/inflection.txt korean/misspellings.txt korean/readings.txt korean/stem_counts.txt
  korean/weights.txt)
target_include_directories(hanwa_dicts PUBLIC .)
target_link_libraries(hanwa_dicts PUBLIC hanwa_analyzer)

include(upstream.cmake)
