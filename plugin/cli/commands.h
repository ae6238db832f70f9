// The subcommands. Each takes its parsed arguments and returns the exit status.
#pragma once

#include <hanwa/options.h>
#include <hanwa/searcher.h>

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "compiler.h"

namespace hanwa::cli {

inline constexpr int kSuccess = 0;
inline constexpr int kFailure = 1;
inline constexpr int kWrongCall = 2;
inline constexpr int kInterrupted = 130;

/// Arguments that make no sense together.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// `--config`, `--lang` and `--encoding`.
struct ConfigArguments {
  std::string config;
  std::optional<Language> language;
  std::string encoding;

  Options resolve() const;
};

struct AnalyzeArguments {
  enum class Format : std::uint8_t { text, jsonl, mecab, wakati, terms, dot };

  std::string file = "-";
  ConfigArguments config;
  Format format = Format::text;
  bool raw = false;
  bool all = false;
  unsigned nbest = 0;
  bool has_candidates = false;
};
int run_analyze(const AnalyzeArguments& arguments);

struct IndexArguments {
  std::string database;
  std::vector<std::string> inputs;
  ConfigArguments config;
  std::string format;
  bool prune = false;
  unsigned threads = 0;
  bool no_bulk_load = false;
  unsigned shards = 0;
};
int run_index(const IndexArguments& arguments);

struct ReindexArguments {
  std::string database;
  ConfigArguments config;
  unsigned threads = 0;
  bool no_bulk_load = false;
  unsigned shards = 0;
};
int run_reindex(const ReindexArguments& arguments);

struct DeleteArguments {
  std::string database;
  std::vector<std::string> ids;
};
int run_delete(const DeleteArguments& arguments);

struct SearchArguments {
  enum class Format : std::uint8_t { text, jsonl, trec, json };

  std::string database;
  std::optional<std::string> query;
  std::string queries_file;
  SearchSettings settings;
  Format format = Format::text;
};
int run_search(const SearchArguments& arguments);

struct ExplainArguments {
  std::string database;
  std::string query;
  std::string id;
  SearchSettings settings;
};
int run_explain(const ExplainArguments& arguments);

int run_info(const std::string& path);

struct ExecArguments {
  ConfigArguments config;
  std::vector<char*> command;
};
/// Returns only if the program cannot be run.
int run_exec(const ExecArguments& arguments);

struct RecollArguments {
  ConfigArguments config;
  bool is_indexing = false;
};
int run_recoll(const RecollArguments& arguments);

struct DictBuildArguments {
  std::string source;
  std::string output;
  std::optional<Language> language;
  std::string licence;
  dicts::VerbForms verbs = dicts::VerbForms::expanded;
  std::string unidic;
  std::string hanja;
};
int run_dict_build(const DictBuildArguments& arguments);

struct DictTrainArguments {
  std::string corpus;
  std::string output;
  std::string licence;
  std::string encoding;
};
int run_dict_train(const DictTrainArguments& arguments);

struct DictFileArguments {
  std::vector<std::string> files;
  ConfigArguments config;
  bool synonyms = false;  ///< for `check`
  bool licence = false;   ///< for `info`
};
int run_dict_check(const DictFileArguments& arguments);
int run_dict_info(const DictFileArguments& arguments);

}  // namespace hanwa::cli
