// What `hanwa.Indexer` and `hanwa.Searcher` are built on. Records pass as JSON text.
#include <hanwa/indexer.h>
#include <hanwa/searcher.h>

#include <chrono>

#include "bindings.h"
#include "whole_config.h"

namespace hanwa::python {
namespace {

/// Stored bytes need not be valid UTF-8.
py::str lenient_str(const std::string& text) {
  return py::reinterpret_steal<py::str>(
      PyUnicode_DecodeUTF8(text.data(), static_cast<Py_ssize_t>(text.size()), "replace"));
}

py::tuple as_tuple(const IndexReport& report) {
  py::list faults;
  for (const std::string& fault : report.faults) faults.append(lenient_str(fault));
  return py::make_tuple(report.document_count, report.unchanged_file_count,
                        report.passed_over_file_count, faults, report.passed_over);
}

py::tuple as_tuple(const Results& results) {
  py::list hits;
  for (const SearchHit& hit : results.hits) {
    hits.append(py::make_tuple(lenient_str(hit.id), hit.score, lenient_str(hit.record.to_json()),
                               lenient_str(hit.snippet.text), lenient_str(hit.snippet.to_html())));
  }
  py::dict facets;
  for (const auto& [field, counts] : results.facets) {
    py::dict values;
    for (const auto& [value, count] : counts) values[lenient_str(value)] = count;
    facets[lenient_str(field)] = values;
  }
  return py::make_tuple(results.total, hits, facets, results.relaxed, results.suggestion);
}

/// Lets Python act on Ctrl-C a few times a second.
IndexerSettings settings_with(const std::optional<std::string>& language, unsigned threads,
                              unsigned shards, bool bulk_load) {
  using Clock = std::chrono::steady_clock;
  const auto heed_signals = [last = Clock::now()](const IndexReport&) mutable {
    if (Clock::now() - last < std::chrono::milliseconds(100)) return;
    const py::gil_scoped_acquire acquire;
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    last = Clock::now();
  };
  return {.threads = threads,
          .shards = shards,
          .language = language ? std::optional(language_named(*language)) : std::nullopt,
          .on_progress = heed_signals,
          .bulk_load = bulk_load};
}

/// Only a configuration's file has converters.
Indexer open_indexer(const std::filesystem::path& path, const std::optional<Config>& given,
                     IndexerSettings settings) {
  if (!given) return Indexer(path, settings);
  const auto* const name = std::get_if<std::filesystem::path>(&*given);
  if (name == nullptr) return {path, options_of(*given), settings};
  config::WholeConfig whole = config::load_whole_config(name->string());
  settings.converters = std::move(whole.converters);
  return {path, whole.options, settings};
}

void bind_indexer(py::module_& module) {
  using Self = Guarded<Indexer>;
  py::class_<Self>(module, "_Indexer")
      .def(py::init([](const std::filesystem::path& path, const std::optional<Config>& config,
                       const std::optional<std::string>& language, unsigned threads,
                       unsigned shards, bool bulk_load) {
        IndexerSettings settings = settings_with(language, threads, shards, bulk_load);
        const py::gil_scoped_release release;
        return std::make_unique<Self>(std::in_place,
                                      open_indexer(path, config, std::move(settings)));
      }))
      .def("add",
           [](Self& self, std::string json) {
             return self.analyse(
                 [&](Indexer& it) { return it.add(Record::from_json(std::move(json))); });
           })
      .def("add_files",
           [](Self& self, const std::vector<std::filesystem::path>& inputs,
              const std::string& format, const std::string& encoding, bool prune) {
             return as_tuple(self.analyse([&](Indexer& it) {
               return it.add_files(inputs, {format, encoding, prune});
             }));
           })
      .def("remove",
           [](Self& self, const std::string& id) {
             return self.analyse([&](Indexer& it) { return it.remove(id); });
           })
      .def("commit", [](Self& self) { self.analyse([](Indexer& it) { it.commit(); }); })
      .def("discard", [](Self& self) { self.analyse([](Indexer& it) { it.discard(); }); })
      .def("warnings", held(&Indexer::warnings));
  module.def("_reindex", [](const std::filesystem::path& path, const std::optional<Config>& config,
                            const std::optional<std::string>& language, unsigned threads,
                            unsigned shards, bool bulk_load) {
    const IndexerSettings settings = settings_with(language, threads, shards, bulk_load);
    IndexReport report;
    {
      const py::gil_scoped_release release;
      report = Indexer::reindex(path, config ? std::optional(options_of(*config)) : std::nullopt,
                                settings);
    }
    return as_tuple(report);
  });
}

void bind_searcher(py::module_& module) {
  py::class_<SearchSettings>(module, "_SearchSettings")
      .def(py::init())
      .def_readwrite("limit", &SearchSettings::limit)
      .def_readwrite("offset", &SearchSettings::offset)
      .def_readwrite("filters", &SearchSettings::filters)
      .def_readwrite("sort", &SearchSettings::sort)
      .def_readwrite("facets", &SearchSettings::facets)
      .def_readwrite("weights", &SearchSettings::weights)
      .def_readwrite("any", &SearchSettings::any)
      .def_readwrite("partial", &SearchSettings::partial)
      .def_readwrite("relax", &SearchSettings::relax)
      .def_readwrite("suggest", &SearchSettings::suggest);
  using Self = Guarded<Searcher>;
  py::class_<Self>(module, "_Searcher")
      .def(py::init([](const std::filesystem::path& path) {
        const py::gil_scoped_release release;
        return std::make_unique<Self>(std::in_place, Searcher(path));
      }))
      .def(
          "search",
          [](Self& self, const std::string& query, const SearchSettings& settings) {
            return as_tuple(self.analyse([&](Searcher& it) { return it.search(query, settings); }));
          })
      .def("warnings", held(&Searcher::warnings));
}

}  // namespace

void bind_collection(py::module_& module) {
  bind_indexer(module);
  bind_searcher(module);
}

}  // namespace hanwa::python
