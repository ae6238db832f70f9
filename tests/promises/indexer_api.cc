// A program that uses all of Indexer, Record and Searcher. It must build and pass in every release.
#include <hanwa/config.h>
#include <hanwa/indexer.h>
#include <hanwa/record.h>
#include <hanwa/searcher.h>
#include <unistd.h>

#include <fstream>
#include <iostream>

namespace {

namespace fs = std::filesystem;

void require(bool holds, const char* what) {
  if (!holds) throw std::runtime_error(what);
}

void write_database(const fs::path& folder) {
  const hanwa::Options options = hanwa::parse_config(
      R"({"fields": {"brand": {"type": "filter"}, "price": {"type": "number"}}})");
  std::size_t seen_count = 0;
  hanwa::IndexerSettings settings;
  settings.threads = 2;
  settings.shards = 1;
  settings.language = hanwa::Language::korean;
  settings.on_progress = [&](const hanwa::IndexReport& report) {
    seen_count = report.document_count;
  };
  hanwa::Indexer indexer(folder / "db", options, settings);
  const hanwa::Record record = hanwa::Record::from_json(
      R"({"id": "1", "text": "김밥을 먹었다", "brand": "농심", "price": 950})");
  require(indexer.add(record) == "1" && record.to_json().starts_with('{'), "add");

  std::ofstream(folder / "rows") << "id,text\n2,라면을 먹는다\n3,국수\n";
  hanwa::FileSettings files;
  files.format = "csv";
  files.encoding = "UTF-8";
  files.prune = true;
  const hanwa::IndexReport report = indexer.add_files({folder / "rows"}, files);
  require(report.document_count == 2 && seen_count == 2 && report.faults.empty() &&
              report.unchanged_file_count + report.passed_over_file_count == 0 &&
              report.share_done == 1,
          "add_files");
  require(indexer.remove("3") && indexer.warnings().empty(), "remove");
  indexer.commit();
  indexer.discard();
  hanwa::Indexer(folder / "db").commit();
  hanwa::Indexer(folder / "db", options).commit();
  require(hanwa::Indexer::reindex(folder / "db").document_count == 2 &&
              hanwa::Indexer::reindex(folder / "db", options, settings).faults.empty(),
          "reindex");
}

void search_database(const fs::path& folder) {
  hanwa::Searcher searcher(folder / "db");
  require(searcher.search("먹다").total == 2 && searcher.warnings().empty() &&
              searcher.options().language == hanwa::Language::korean,
          "search");
  hanwa::SearchSettings settings;
  settings.limit = 5;
  settings.offset = 0;
  settings.filters = {"price:..2000"};
  settings.sort = {"-price"};
  settings.facets = {"brand"};
  settings.weights = {{"title", 2}};
  settings.any = settings.total = settings.snippets = true;
  settings.partial = false;
  const hanwa::Results results = searcher.search("김밥은 어디에", settings);
  const hanwa::SearchHit& hit = results.hits.at(0);
  require(results.total == 1 && results.facets.at("brand").at("농심") == 1 && hit.id == "1" &&
              hit.score > 0 && hit.record.values("price").at(0) == "950" &&
              hit.snippet.text == "김밥을 먹었다",
          "results");
}

}  // namespace

int main() {
  const fs::path folder =
      fs::temp_directory_path() / ("hanwa-indexer-api-" + std::to_string(getpid()));
  int status = 0;
  try {
    fs::create_directory(folder);
    write_database(folder);
    search_database(folder);
  } catch (const std::exception& error) {
    std::cerr << "broken: " << error.what() << '\n';
    status = 1;
  }
  std::error_code ignored;
  fs::remove_all(folder, ignored);
  return status;
}
