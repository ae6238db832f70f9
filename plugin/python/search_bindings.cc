// `hanwa.TermGenerator`, `QueryParser` and `Highlighter`, for the objects of the `xapian` module.
#include <hanwa/database.h>
#include <hanwa/highlighter.h>
#include <hanwa/query_parser.h>
#include <hanwa/term_generator.h>

#include <map>

#include "bindings.h"
#include "weight_settings.h"
#include "xapian_objects.h"

namespace hanwa::python {
namespace {

void add_constants(const py::handle& bound, const std::map<std::string, int>& constants) {
  for (const auto& [name, value] : constants) bound.attr(name.c_str()) = value;
}

using py::arg;

/// A method that takes one enumerator, which Xapian's module has as an integer.
template <class T, class Enum>
auto with_enum(void (T::*method)(Enum), int count) {
  return [method, count](Guarded<T>& self, int value) {
    if (value < 0 || value >= count)
      throw py::value_error("no such setting: " + std::to_string(value));
    self.hold([&](T& object) { (object.*method)(static_cast<Enum>(value)); });
  };
}

/// Any other may be written in Python.
bool is_built_in(const Xapian::Stem& stemmer) try {
  const std::string description = stemmer.get_description();
  const std::size_t open = description.find('(');
  const std::string name = description.substr(open + 1, description.size() - open - 2);
  return (" none " + Xapian::Stem::get_available_languages() + ' ').find(' ' + name + ' ') !=
         std::string::npos;
} catch (const std::exception&) {  // One in Python need not describe itself.
  PyErr_Clear();
  return false;
}

template <class T>
auto stemmer_setter() {
  return [](Guarded<T>& self, const Xapian::Stem& stemmer) {
    self.hold([&](T& object) {
      self.calls_python |= !is_built_in(stemmer);
      object.set_stemmer(stemmer);
    });
  };
}

/// What the generator and the parser have alike.
template <class T>
py::class_<Guarded<T>> adapter_class(py::module_& module, const char* name) {
  auto bound = guarded_class<T>(module, name);
  bound.def("set_stemmer", stemmer_setter<T>(), arg("stemmer"), py::keep_alive<1, 2>())
      .def("set_stemming_strategy", with_enum(&T::set_stemming_strategy, T::STEM_SOME_FULL_POS + 1),
           arg("strategy"))
      .def(
          "set_stopper",
          [](Guarded<T>& self, const Xapian::Stopper* stopper) {
            self.hold([&](T& object) {
              self.calls_python |= stopper != nullptr;
              object.set_stopper(stopper);
            });
          },
          arg("stopper") = py::none(), py::keep_alive<1, 2>())
      .def("set_database", held(&T::set_database), arg("database"))
      .def("__repr__", held(&T::get_description));
  add_constants(bound, {{"STEM_NONE", T::STEM_NONE},
                        {"STEM_SOME", T::STEM_SOME},
                        {"STEM_ALL", T::STEM_ALL},
                        {"STEM_ALL_Z", T::STEM_ALL_Z},
                        {"STEM_SOME_FULL_POS", T::STEM_SOME_FULL_POS},
                        {"FLAG_CJK_NGRAM", T::FLAG_CJK_NGRAM},
                        {"FLAG_NGRAMS", T::FLAG_NGRAMS}});
  return bound;
}

void bind_generator(py::module_& module) {
  using T = TermGenerator;
  auto bound = adapter_class<T>(module, "TermGenerator");
  using Index = void (T::*)(std::string_view, Xapian::termcount, std::string_view);
  for (const auto& [name, index] : std::map<std::string, Index>{
           {"index_text", &T::index_text},
           {"index_text_without_positions", &T::index_text_without_positions},
           {"index_chunk", &T::index_chunk}}) {
    bound.def(
        name.c_str(),
        [index = index](Guarded<T>& self, const std::string& text, Xapian::termcount wdf_inc,
                        const std::string& prefix) {
          self.analyse([&](T& generator) { (generator.*index)(text, wdf_inc, prefix); });
        },
        arg("text"), arg("wdf_inc") = 1, arg("prefix") = "");
  }
  bound
      .def(
          "index_candidates",
          [](Guarded<T>& self, const CandidatePairs& pairs, Xapian::termcount wdf_inc,
             const std::string& prefix) {
            return self.analyse([&](T& generator) {
              return generator.index_candidates(candidates_of(pairs), wdf_inc, prefix);
            });
          },
          arg("candidates"), arg("wdf_inc") = 1, arg("prefix") = "")
      .def("end_chunks", held(&T::end_chunks))
      .def("set_stopper_strategy", with_enum(&T::set_stopper_strategy, T::STOP_STEMMED + 1),
           arg("strategy"))
      .def("set_flags", held(&T::set_flags), arg("toggle"), arg("mask") = 0)
      .def("set_max_word_length", held(&T::set_max_word_length), arg("max_word_length"))
      .def("set_document", held(&T::set_document), arg("document"))
      .def("get_document", held(&T::get_document))
      .def("increase_termpos", held(&T::increase_termpos), arg("delta") = 100)
      .def("get_termpos", held(&T::get_termpos))
      .def("set_termpos", held(&T::set_termpos), arg("termpos"));
  add_constants(bound, {{"STOP_NONE", T::STOP_NONE},
                        {"STOP_ALL", T::STOP_ALL},
                        {"STOP_STEMMED", T::STOP_STEMMED},
                        {"FLAG_SPELLING", T::FLAG_SPELLING}});
}

std::vector<py::bytes> terms_from(const Xapian::TermIterator& first) {
  std::vector<py::bytes> terms;
  for (auto term = first; term != Xapian::TermIterator(); ++term) terms.emplace_back(*term);
  return terms;
}

/// `Value` is a prefix or a field processor.
template <class Value>
void bind_fields(py::class_<Guarded<QueryParser>>& bound) {
  using T = QueryParser;
  const py::keep_alive<1, 3> keep;
  bound
      .def("add_prefix", held(py::overload_cast<const std::string&, Value>(&T::add_prefix)),
           arg("field"), arg("prefix"), keep)
      .def(
          "add_boolean_prefix",
          [](Guarded<T>& self, const std::string& field, Value value,
             const std::variant<bool, std::string>& grouping) {
            const auto* const group = std::get_if<std::string>(&grouping);
            self.hold([&](T& parser) {
              group != nullptr ? parser.add_boolean_prefix(field, value, group)
                               : parser.add_boolean_prefix(field, value, std::get<bool>(grouping));
            });
          },
          arg("field"), arg("prefix"), arg("grouping") = true, keep);
}

/// Parsing keeps the GIL: it is short, and processors are often written in Python.
void bind_parser(py::module_& module) {
  using T = QueryParser;
  auto bound = adapter_class<T>(module, "QueryParser");
  bind_fields<const std::string&>(bound);
  bind_fields<Xapian::FieldProcessor*>(bound);
  bound
      .def(
          "add_rangeprocessor",
          [](Guarded<T>& self, Xapian::RangeProcessor* processor,
             const std::optional<std::string>& grouping) {
            self.hold([&](T& parser) {
              parser.add_rangeprocessor(processor, grouping ? &*grouping : nullptr);
            });
          },
          arg("processor"), arg("grouping") = py::none(), py::keep_alive<1, 2>())
      .def("set_default_op", with_enum(&T::set_default_op, Xapian::Query::OP_MAX + 1),
           arg("default_op"))
      .def("get_default_op", [](Guarded<T>& self) -> int { return held(&T::get_default_op)(self); })
      .def("set_max_expansion", held(&T::set_max_expansion), arg("max_expansion"),
           arg("max_type") = int{Xapian::Query::WILDCARD_LIMIT_ERROR},
           arg("flags") = unsigned{T::FLAG_WILDCARD} | T::FLAG_PARTIAL)
      .def("parse_query", held(&T::parse_query), arg("query_string"),
           arg("flags") = unsigned{T::FLAG_DEFAULT}, arg("default_prefix") = "")
      .def("parse_prose", held(&T::parse_prose), arg("text"), arg("prefix") = "")
      .def("stoplist", [](Guarded<T>& self) { return terms_from(held(&T::stoplist_begin)(self)); })
      .def(
          "unstemlist",
          [](Guarded<T>& self, const std::string& term) {
            return self.hold([&](T& parser) { return terms_from(parser.unstem_begin(term)); });
          },
          arg("term"))
      .def("get_corrected_query_string",
           [](Guarded<T>& self) { return py::bytes(held(&T::get_corrected_query_string)(self)); });
  add_constants(bound, {{"FLAG_BOOLEAN", T::FLAG_BOOLEAN},
                        {"FLAG_PHRASE", T::FLAG_PHRASE},
                        {"FLAG_LOVEHATE", T::FLAG_LOVEHATE},
                        {"FLAG_BOOLEAN_ANY_CASE", T::FLAG_BOOLEAN_ANY_CASE},
                        {"FLAG_WILDCARD", T::FLAG_WILDCARD},
                        {"FLAG_PURE_NOT", T::FLAG_PURE_NOT},
                        {"FLAG_PARTIAL", T::FLAG_PARTIAL},
                        {"FLAG_SPELLING_CORRECTION", T::FLAG_SPELLING_CORRECTION},
                        {"FLAG_SYNONYM", T::FLAG_SYNONYM},
                        {"FLAG_AUTO_SYNONYMS", T::FLAG_AUTO_SYNONYMS},
                        {"FLAG_AUTO_MULTIWORD_SYNONYMS", T::FLAG_AUTO_MULTIWORD_SYNONYMS},
                        {"FLAG_ACCUMULATE", T::FLAG_ACCUMULATE},
                        {"FLAG_NO_POSITIONS", T::FLAG_NO_POSITIONS},
                        {"FLAG_DEFAULT", T::FLAG_DEFAULT}});
}

using CharRanges = std::vector<std::pair<std::size_t, std::size_t>>;

CharRanges in_chars(const std::vector<Hit>& hits, const CharOffsets& offset_of) {
  CharRanges ranges;
  for (const Hit& hit : hits) ranges.emplace_back(offset_of(hit.start), offset_of(hit.end));
  return ranges;
}

struct PassageInChars : Passage {
  std::size_t char_start;
  CharRanges char_hits;
};

void bind_highlighter(py::module_& module) {
  using T = Highlighter;
  py::class_<PassageInChars>(module, "Passage")
      .def_readonly("text", &Passage::text)
      .def_readonly("start", &PassageInChars::char_start)
      .def_readonly("is_cut_at_end", &Passage::is_cut_at_end)
      .def_readonly("hits", &PassageInChars::char_hits)
      .def("to_html", &Passage::to_html)
      .def("to_terminal", &Passage::to_terminal, arg("use_colour") = true);
  guarded_class<T>(module, "Highlighter")
      .def("set_stemmer", stemmer_setter<T>(), arg("stemmer"), py::keep_alive<1, 2>())
      .def("set_query", held(&T::set_query), arg("query"), arg("prefix") = "")
      .def(
          "find_hits",
          [](Guarded<T>& self, const py::str& given) {
            const std::string text = given;
            return self.analyse([&](T& highlighter) {
              return in_chars(highlighter.find_hits(text), CharOffsets(text));
            });
          },
          arg("text"))
      .def(
          "best_passage",
          [](Guarded<T>& self, const py::str& given, std::size_t max_chars) {
            const std::string text = given;
            return self.analyse([&](T& highlighter) {
              const Passage passage = highlighter.best_passage(text, max_chars);
              const CharOffsets offset_of(text);
              return PassageInChars{passage, offset_of(passage.start),
                                    in_chars(passage.hits, offset_of)};
            });
          },
          arg("text"), arg("max_chars") = 100);
}

}  // namespace

void bind_search(py::module_& module) {
  bind_generator(module);
  bind_parser(module);
  bind_highlighter(module);
  const auto bm25_with = [](const WeightSettings& settings) {
    return xapian_module().attr("BM25Weight")(settings.k1, WeightSettings::kK2, WeightSettings::kK3,
                                              settings.b, WeightSettings::kMinNormalLength);
  };
  module.def("Weight", [=] { return bm25_with({}); });
  module.def(
      "Weight",
      [=](const Xapian::Database& database) { return bm25_with(weight_settings_for(database)); },
      arg("database"));
  module.def(
      "record_options",
      [](Xapian::WritableDatabase& database, const Config& config) {
        record_options(database, options_of(config));
      },
      arg("database"), arg("config"));
  module.def("recorded_options", recorded_options, arg("database"));
  module.def("dictionary_warnings", dictionary_warnings, arg("database"));
  module.def(
      "open_database",
      [](const std::filesystem::path& path) { return open_database(path.string()); }, arg("path"));
}

}  // namespace hanwa::python
