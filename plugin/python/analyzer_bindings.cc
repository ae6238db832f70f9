// `hanwa.Analyzer` and its results, which need no Xapian.
#include "bindings.h"
#include "text/blocks.h"
#include "words/term_lister.h"

namespace hanwa::python {
namespace {

/// The terms of several texts. They are gathered without the GIL, and so not yet Python's strings.
struct TermLists {
  std::string bytes;
  std::vector<std::size_t> term_sizes;
  std::vector<std::size_t> list_sizes;

  py::list to_python() const {
    py::list lists;
    const char* term = bytes.data();
    auto term_size = term_sizes.begin();
    for (const std::size_t list_size : list_sizes) {
      const py::list list(list_size);
      for (std::size_t i = 0; i < list_size; ++i, term += *term_size++)
        PyList_SET_ITEM(list.ptr(), i, py::str(term, *term_size).release().ptr());
      lists.append(list);
    }
    return lists;
  }
};

/// What Python has beyond the library's `Analyzer`.
class ListingAnalyzer : public Analyzer {
 public:
  explicit ListingAnalyzer(const Options& options)
      : Analyzer(options), options_(options), lister_(options) {}

  const Options& options() const { return options_; }

  void set_language(Language language) {
    Analyzer::set_language(language);
    lister_.set_language(language);
    options_.language = language;
  }

  TermLists list(const std::vector<std::string>& texts, TermLister::Selection selection) {
    TermLists lists;
    const TermLister::Sink add = [&](std::string_view term) {
      lists.bytes += term;
      lists.term_sizes.push_back(term.size());
      ++lists.list_sizes.back();
    };
    for (const std::string& text : texts) {
      lists.list_sizes.push_back(0);
      lister_.start_text();
      for_each_block(text, [&](std::string_view bytes, std::size_t byte_offset) {
        lister_.add_block({bytes, byte_offset}, selection, add);
      });
    }
    return lists;
  }

 private:
  Options options_;
  TermLister lister_;
};

/// A method that takes a `str`, or several.
auto listing(TermLister::Selection selection) {
  return [selection](Guarded<ListingAnalyzer>& self, const py::object& given) {
    const auto is_str = [](const py::handle& object) { return PyUnicode_Check(object.ptr()) != 0; };
    const bool is_one = is_str(given) || py::isinstance<py::bytes>(given);
    std::vector<std::string> texts;
    for (const py::handle text : is_one ? py::make_tuple(given) : py::tuple(given)) {
      if (!is_str(text)) throw py::type_error("expected a str, or a list of them");
      texts.push_back(py::reinterpret_borrow<py::str>(text));
    }
    const py::list lists =
        self.analyse([&](ListingAnalyzer& analyzer) { return analyzer.list(texts, selection); })
            .to_python();
    return is_one ? py::list(lists[0]) : lists;
  };
}

void count_in_chars(std::vector<Token>& tokens, const CharOffsets& offset_of) {
  for (Token& token : tokens) {
    token.start = offset_of(token.start);
    token.end = offset_of(token.end);
    count_in_chars(token.parts, offset_of);
  }
}

void count_in_chars(std::vector<std::vector<Token>>& analyses, const CharOffsets& offset_of) {
  for (std::vector<Token>& tokens : analyses) count_in_chars(tokens, offset_of);
}

void count_in_chars(std::vector<Eojeol>& eojeols, const CharOffsets& offset_of) {
  for (Eojeol& eojeol : eojeols) {
    eojeol.start = offset_of(eojeol.start);
    eojeol.end = offset_of(eojeol.end);
    for (Analysis& analysis : eojeol.analyses) count_in_chars(analysis.tokens, offset_of);
  }
}

/// A method that analyses a `str`.
template <class Result, class... Arguments>
auto over_str(Result (Analyzer::*method)(std::string_view, Arguments...)) {
  return [method](Guarded<ListingAnalyzer>& self, const py::str& given, Arguments... arguments) {
    const std::string text = given;
    return self.analyse([&](Analyzer& analyzer) {
      Result result = (analyzer.*method)(text, arguments...);
      count_in_chars(result, CharOffsets(text));
      return result;
    });
  };
}

void bind_results(py::module_& module) {
  py::class_<Token>(module, "Token")
      .def_readonly("surface", &Token::surface)
      .def_readonly("base", &Token::base)
      .def_readonly("pos", &Token::pos)
      .def_readonly("reading", &Token::reading)
      .def_readonly("start", &Token::start)
      .def_readonly("end", &Token::end)
      .def_readonly("is_unknown", &Token::is_unknown)
      .def_readonly("parts", &Token::parts)
      .def(
          "__eq__", [](const Token& a, const Token& b) { return a == b; }, py::is_operator())
      .def("__repr__", [](const Token& token) {
        return py::str("Token({!r}, base={!r}, pos={!r}, start={}, end={})")
            .format(token.surface, token.base, token.pos, token.start, token.end);
      });
  py::class_<Analysis>(module, "Analysis")
      .def_readonly("tokens", &Analysis::tokens)
      .def_readonly("tag_sets", &Analysis::tag_sets)
      .def_readonly("cost", &Analysis::cost);
  py::class_<Eojeol>(module, "Eojeol")
      .def_readonly("surface", &Eojeol::surface)
      .def_readonly("start", &Eojeol::start)
      .def_readonly("end", &Eojeol::end)
      .def_readonly("analyses", &Eojeol::analyses);
  py::class_<ChosenText>(module, "ChosenText")
      .def_readonly("text", &ChosenText::text)
      .def_readonly("other_words", &ChosenText::other_words);
}

}  // namespace

CandidateText candidates_of(const CandidatePairs& pairs) {
  CandidateText candidates;
  for (const auto& position : pairs) {
    candidates.emplace_back();
    for (const auto& [text, confidence] : position) candidates.back().push_back({text, confidence});
  }
  return candidates;
}

void bind_analyzer(py::module_& module) {
  bind_results(module);
  guarded_class<ListingAnalyzer>(module, "Analyzer")
      .def("terms", listing(TermLister::Selection::all), py::arg("text"))
      .def("nouns", listing(TermLister::Selection::nouns), py::arg("text"))
      .def("__reduce__",
           [](const py::object& self) {
             const Options options = self.cast<Guarded<ListingAnalyzer>&>().hold(
                 [](const ListingAnalyzer& analyzer) { return analyzer.options(); });
             return py::make_tuple(py::type::of(self), py::make_tuple(options));
           })
      .def("analyze", over_str(&Analyzer::analyze), py::arg("text"))
      .def("analyze_all", over_str(&Analyzer::analyze_all), py::arg("text"), py::arg("limit") = 64)
      .def("analyze_nbest", over_str(&Analyzer::analyze_nbest), py::arg("text"), py::arg("count"))
      .def(
          "choose",
          [](Guarded<ListingAnalyzer>& self, const CandidatePairs& pairs) {
            return self.analyse(
                [&](Analyzer& analyzer) { return analyzer.choose(candidates_of(pairs)); });
          },
          py::arg("candidates"));
}

}  // namespace hanwa::python
