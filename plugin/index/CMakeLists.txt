target_sources(hanwa_plugin PRIVATE
  batch.cc
  database_folder.cc
  database_writer.cc
  document_builder.cc
  file_indexer.cc
  file_records.cc
  gone_files.cc
  indexer.cc
  load_policy.cc
  place_ids.cc
  publishing.cc
  reindex.cc
  run_maker.cc
  shard_writer.cc
  stale_documents.cc
  writer_lock.cc)
