// The hanwa command: its arguments, and how errors become messages and exit statuses.
#include <sys/resource.h>
#include <xapian.h>

#include <CLI/CLI.hpp>
#include <functional>

#include "commands.h"
#include "database/xapian_errors.h"
#include "keys.h"
#include "output.h"
#include "readers/format_names.h"
#include "text/nearest.h"

namespace hanwa::cli {
namespace {

using Action = std::function<int()>;
using config::Named;

/// An option whose value is one of `choices`.
template <class Target, class T, std::size_t count>
CLI::Option* add_choice(CLI::App& command, const std::string& flag, Target& target,
                        const std::array<Named<T>, count>& choices, const std::string& help) {
  std::vector<std::string> names;
  names.reserve(count);
  for (const Named<T>& choice : choices) names.emplace_back(choice.name);
  const auto choose = [&target, choices, names, flag](const std::string& name) {
    const auto* found = std::ranges::find(choices, name, &Named<T>::name);
    if (found == choices.end())
      throw CLI::ValidationError(flag, unknown_name_message("value", name, names));
    target = found->value;
  };
  return command.add_option_function<std::string>(flag, choose, help)
      ->type_name(CLI::detail::join(names, "|"));
}

void add_config(CLI::App& command, ConfigArguments& arguments) {
  add_choice(command, "--lang", arguments.language, config::kLanguageNames,
             "The language of text in Han characters alone");
  command
      .add_option("--config", arguments.config, "A JSON file, or a preset: default, nouns, recall")
      ->type_name("FILE|PRESET");
  command
      .add_option("--encoding", arguments.encoding,
                  "That of files which are not UTF-8, such as CP932; else it is detected")
      ->type_name("NAME");
}

template <class Arguments>
void add_scale(CLI::App& command, Arguments& arguments) {
  command.add_flag("-X,--no-bulk-load", arguments.no_bulk_load,
                   "Write everything with Xapian's own writer, which is much slower");
  command.add_option("--threads", arguments.threads, "One for each core, if left out")
      ->check(CLI::Range(1, 256));
  command
      .add_option("--shards", arguments.shards,
                  "Split the database into parts that are merged and updated side by side")
      ->check(CLI::Range(1, 128));
}

void add_repeatable(CLI::App& command, const std::string& flag, std::vector<std::string>& values,
                    const std::string& type_name, const std::string& help) {
  command.add_option(flag, values, help)->allow_extra_args(false)->type_name(type_name);
}

void add_query_flags(CLI::App& command, SearchSettings& arguments) {
  CLI::Option* any =
      command.add_flag("--any", arguments.any, "Take the query as prose and rank by any word");
  command.add_flag("--partial", arguments.partial, "Take the last word as unfinished")
      ->excludes(any);
  add_repeatable(command, "--filter", arguments.filters, "QUERY",
                 "A query that hits must match too, such as date:2020..2024");
}

void add_weights(CLI::App& command, std::map<std::string, double>& weights) {
  const auto take = [&weights](const std::vector<std::string>& settings) {
    for (const std::string& setting : settings) {
      const std::size_t sign = setting.rfind('=');
      if (sign == std::string::npos ||
          !CLI::detail::lexical_cast(setting.substr(sign + 1), weights[setting.substr(0, sign)]))
        throw CLI::ValidationError("--weight", "expected FIELD=NUMBER, such as title=10");
    }
  };
  command
      .add_option_function<std::vector<std::string>>("-w,--weight", take,
                                                     "Rank with another weight for a text field")
      ->allow_extra_args(false)
      ->type_name("FIELD=N");
}

/// Each shard takes up to twenty files, and the usual soft limit is 1,024.
void allow_all_open_files() {
  rlimit limit{};
  if (getrlimit(RLIMIT_NOFILE, &limit) != 0) return;
  limit.rlim_cur = limit.rlim_max;
  setrlimit(RLIMIT_NOFILE, &limit);
}

/// Declares the subcommands. The one that is called leaves its work in `action`.
class CommandLine {
 public:
  CommandLine() {
    app_.set_version_flag("--version", "hanwa " HANWA_VERSION);
    app_.require_subcommand(1);
    add_index();
    add_search();
    add_analyze();
    add_explain();
    add_info();
    add_delete();
    add_reindex();
    add_dict();
    add_exec();
    add_recoll();
  }

  int run(int argc, char** argv) {
    // What follows `exec ... --` is another program's, and CLI11 would take `[a,b]` for a list.
    if (argc > 1 && argv[1] == std::string_view("exec")) {
      char** const dashes = std::find(argv, argv + argc, std::string_view("--"));
      if (dashes != argv + argc) exec_->command.assign(dashes + 1, argv + argc);
      argc = static_cast<int>(dashes - argv);
    } else {
      allow_all_open_files();
    }
    try {
      app_.parse(argc, argv);
    } catch (const CLI::Success& request) {
      return app_.exit(request);
    } catch (const CLI::ParseError& error) {
      throw UsageError(error.what());
    }
    return action_();
  }

 private:
  /// Returns the subcommand and the arguments that `run_command` will get.
  template <class Arguments>
  std::pair<CLI::App*, Arguments*> add(CLI::App& parent, const std::string& name,
                                       const std::string& help,
                                       int (*run_command)(const Arguments&)) {
    auto arguments = std::make_shared<Arguments>();
    CLI::App* command = parent.add_subcommand(name, help);
    command->callback(
        [this, arguments, run_command] { action_ = [=] { return run_command(*arguments); }; });
    return {command, arguments.get()};
  }

  void add_index() {
    const auto [command, arguments] = add(app_, "index", "Add documents to a database", run_index);
    command->add_option("DB", arguments->database, "The database; it is made if need be")
        ->required();
    command->add_option("INPUT", arguments->inputs, "Files, folders, or - for standard input")
        ->required();
    add_config(*command, arguments->config);
    auto formats = std::array<Named<std::string_view>, kInputFormatNames.size()>();
    std::ranges::transform(kInputFormatNames, formats.begin(), [](const auto& format) {
      return Named<std::string_view>{format.name, format.name};
    });
    add_choice(*command, "--format", arguments->format, formats,
               "That of the input, if not its extension's");
    command->add_flag("--prune", arguments->prune,
                      "Remove the documents that are no longer in the input's files");
    add_scale(*command, *arguments);
  }

  void add_reindex() {
    const auto [command, arguments] =
        add(app_, "reindex", "Build a database again from its stored text", run_reindex);
    command->add_option("DB", arguments->database, "The database")->required();
    add_config(*command, arguments->config);
    add_scale(*command, *arguments);
  }

  void add_delete() {
    const auto [command, arguments] = add(app_, "delete", "Remove documents", run_delete);
    command->add_option("DB", arguments->database, "The database")->required();
    command->add_option("ID", arguments->ids, "Their ids")->required();
  }

  void add_search() {
    using enum SearchArguments::Format;
    constexpr auto kFormats = std::to_array<Named<SearchArguments::Format>>(
        {{"text", text}, {"jsonl", jsonl}, {"json", json}, {"trec", trec}});
    const auto [command, arguments] = add(app_, "search", "Search a database", run_search);
    command->add_option("DB", arguments->database, "A database or a stub file")->required();
    CLI::Option* query = command->add_option_function<std::string>(
        "QUERY", [target = &arguments->query](const std::string& value) { *target = value; },
        "Words are ANDed; put -- before a query that starts with -");
    command
        ->add_option("--queries", arguments->queries_file,
                     R"(Run each {"id", "text"} line of a file)")
        ->excludes(query)
        ->type_name("FILE");
    add_query_flags(*command, arguments->settings);
    command->add_flag("-r,--relax", arguments->settings.relax,
                      "If nothing is found, try the words apart, and then most of them");
    add_repeatable(*command, "--sort", arguments->settings.sort, "FIELD",
                   "Order by a field, then by the next; --sort=-FIELD for falling order");
    add_repeatable(*command, "-F,--facet", arguments->settings.facets, "FIELD",
                   "Count the values of a filter field among all hits");
    add_weights(*command, arguments->settings.weights);
    command->add_option("--offset", arguments->settings.offset, "Hits to skip, for paging");
    command->add_option("--limit", arguments->settings.limit, "The most hits for each query")
        ->capture_default_str();
    add_choice(*command, "--format", arguments->format, kFormats, "How to print hits");
  }

  void add_analyze() {
    using enum AnalyzeArguments::Format;
    constexpr auto kFormats = std::to_array<Named<AnalyzeArguments::Format>>({{"text", text},
                                                                              {"jsonl", jsonl},
                                                                              {"mecab", mecab},
                                                                              {"wakati", wakati},
                                                                              {"terms", terms},
                                                                              {"dot", dot}});
    const auto [command, arguments] =
        add(app_, "analyze", "Show the morphemes or terms of each line", run_analyze);
    command->add_option("FILE", arguments->file, "The text; standard input if left out");
    add_config(*command, arguments->config);
    add_choice(*command, "--format", arguments->format, kFormats, "How to print each line");
    command->add_flag("--raw", arguments->raw,
                      "No normalisation, and only the dictionary's own words");
    CLI::Option* all =
        command->add_flag("--all", arguments->all, "Every analysis of each eojeol, best first");
    command->add_option("--nbest", arguments->nbest, "A record for each of the N best analyses")
        ->check(CLI::Range(1, 512))
        ->excludes(all)
        ->type_name("N");
    command->add_flag("--candidates", arguments->has_candidates,
                      "The input is hOCR, or JSON Lines with OCR candidates");
  }

  void add_explain() {
    const auto [command, arguments] =
        add(app_, "explain", "Say why a document does or does not match", run_explain);
    command->add_option("DB", arguments->database, "A database or a stub file")->required();
    command->add_option("QUERY", arguments->query, "As for search")->required();
    command->add_option("ID", arguments->id, "The document's id")->required();
    add_query_flags(*command, arguments->settings);
  }

  void add_info() {
    const auto [command, database] = add(app_, "info", "Describe a database", run_info);
    command->add_option("DB", *database, "A database or a stub file")->required();
  }

  void add_dict() {
    CLI::App& dict = *app_.add_subcommand("dict", "Compile, train, check and describe dictionaries")
                          ->require_subcommand(1);

    const auto [build, request] = add(dict, "build", "Compile a MeCab dictionary", run_dict_build);
    build
        ->add_option("SOURCE", request->source,
                     "A folder with IPADIC or mecab-ko-dic, source or compiled")
        ->required();
    build->add_option("OUTPUT", request->output, "The file to write")->required();
    add_choice(*build, "--lang", request->language, config::kLanguageNames,
               "The language that it must have");
    build->add_option("--licence", request->licence, "Its licence, if not SOURCE/COPYING")
        ->type_name("FILE");
    build
        ->add_option("-U,--unidic", request->unidic,
                     "A compiled UniDic, for Japanese spellings and today's loanwords")
        ->type_name("FOLDER");
    build->add_option("-H,--hanja", request->hanja, "libhangul's hanja.txt, for Korean readings")
        ->type_name("FILE");

    using enum dicts::VerbForms;
    constexpr auto kVerbs = std::to_array<Named<dicts::VerbForms>>(
        {{"expanded", expanded}, {"endings", endings}, {"affixes", affixes}});
    add_choice(*build, "--verbs", request->verbs, kVerbs,
               "Store each regular Japanese verb in all its forms, or as its stem");

    const auto [train, training] =
        add(dict, "train", "Estimate a Japanese dictionary from a tagged corpus", run_dict_train);
    train->add_option("CORPUS", training->corpus, "In MeCab's output format or CoNLL-U")
        ->required();
    train->add_option("OUTPUT", training->output, "The file to write")->required();
    train->add_option("--licence", training->licence, "The licence to carry along")
        ->type_name("FILE");
    train->add_option("--encoding", training->encoding, "That of the corpus, if it cannot be told")
        ->type_name("NAME");

    const auto [check, checked] =
        add(dict, "check", "Report the faults in dictionaries and synonyms", run_dict_check);
    check->add_option("FILE", checked->files, "User dictionaries, compiled ones or configurations");
    add_config(*check, checked->config);
    check->add_flag("--synonyms", checked->synonyms, "The files hold synonyms");

    const auto [info, described] =
        add(dict, "info", "Describe compiled dictionaries", run_dict_info);
    info->add_option("FILE", described->files, "Those in use, if left out");
    add_config(*info, described->config);
    info->add_flag("--licence", described->licence, "Print each one's licence too");
  }

  void add_exec() {
    const auto [command, arguments] =
        add(app_, "exec", "Run a Xapian program with hanwa as its tokenizer", run_exec);
    command->footer("The program comes last, after --, as in: hanwa exec -- notmuch new");
    add_config(*command, arguments->config);
    exec_ = arguments;
  }

  void add_recoll() {
    const auto [command, arguments] =
        add(app_, "recoll", "Split Korean text for Recoll, which starts this", run_recoll);
    add_config(*command, arguments->config);
    command->add_flag("--indexing", arguments->is_indexing,
                      "Also give base forms and the parts of compounds");
  }

  CLI::App app_{"Korean and Japanese search with Xapian", "hanwa"};
  Action action_;
  ExecArguments* exec_ = nullptr;
};

}  // namespace
}  // namespace hanwa::cli

int main(int argc, char** argv) {
  using namespace hanwa::cli;
  try {
    return CommandLine().run(argc, argv);
  } catch (const UsageError& error) {
    report(std::string(error.what()) + "; see `hanwa --help`");
    return kWrongCall;
  } catch (const Xapian::Error& error) {
    report(hanwa::describe(error));
  } catch (const std::bad_alloc&) {
    report("out of memory");
  } catch (const std::exception& error) {
    report(error.what());
  }
  return kFailure;
}
