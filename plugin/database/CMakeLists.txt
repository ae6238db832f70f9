target_sources(hanwa_plugin PRIVATE
  amounts.cc
  candidates.cc
  dates.cc
  field_values.cc
  internal_terms.cc
  json_repair.cc
  live_database.cc
  marker.cc
  parsed_record.cc
  record.cc
  recorded_model.cc
  recording.cc
  source_file.cc
  stock_documents.cc
  stub_file.cc
  unreplaced.cc
  xapian_errors.cc)
