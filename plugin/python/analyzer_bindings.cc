// `hanwa.Analyzer` and its results, which need no Xapian.
#include "bindings.h"

namespace hanwa::python {
namespace {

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
  return [method](Guarded<Analyzer>& self, const py::str& given, Arguments... arguments) {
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
  guarded_class<Analyzer>(module, "Analyzer")
      .def("analyze", over_str(&Analyzer::analyze), py::arg("text"))
      .def("analyze_all", over_str(&Analyzer::analyze_all), py::arg("text"), py::arg("limit") = 64)
      .def("analyze_nbest", over_str(&Analyzer::analyze_nbest), py::arg("text"), py::arg("count"))
      .def(
          "choose",
          [](Guarded<Analyzer>& self, const CandidatePairs& pairs) {
            return self.analyse(
                [&](Analyzer& analyzer) { return analyzer.choose(candidates_of(pairs)); });
          },
          py::arg("candidates"));
}

}  // namespace hanwa::python
