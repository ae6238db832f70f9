target_sources(hanwa_plugin PRIVATE
  candidates.cc
  field_values.cc
  live_database.cc
  marker.cc
  parsed_record.cc
  record.cc
  recorded_model.cc
  recording.cc
  source_file.cc
  stub_file.cc
  xapian_errors.cc)
