target_sources(hanwa_plugin PRIVATE
  candidates.cc
  database.cc
  field_values.cc
  marker.cc
  parsed_record.cc
  recorded_model.cc
  stub_file.cc)
