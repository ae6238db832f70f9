# JSON, user dictionaries and synonym files in, a typed options struct out.
add_library(hanwa_config STATIC
  converter_rules.cc
  field_rules.cc
  json_node.cc
  line_file.cc
  reader.cc
  synonyms.cc
  user_dictionary.cc
  writer.cc)
hanwa_embed(hanwa_config hanwa::config presets/default.json presets/nouns.json presets/recall.json)
target_include_directories(hanwa_config PUBLIC . include)
target_link_libraries(hanwa_config PUBLIC hanwa_analyzer PkgConfig::RapidJSON)
