target_sources(hanwa_plugin PRIVATE
  database_folder.cc
  database_writer.cc
  document_maker.cc
  file_indexer.cc
  file_records.cc
  gone_files.cc
  indexer.cc
  place_ids.cc
  publishing.cc
  reindex.cc
  shard_writer.cc
  stale_documents.cc
  writer_lock.cc)
