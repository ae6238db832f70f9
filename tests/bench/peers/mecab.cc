// Times MeCab through its C++ library, as tests/bench/compare.py describes.
#include <mecab.h>

#include <chrono>
#include <fstream>
#include <iostream>
#include <memory>
#include <string>
#include <vector>

int main(int argc, char** argv) {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 3) {
    std::cerr << "usage: hanwa_mecab_peer DICTIONARY-FOLDER WARM-UP TEXT\n";
    return 2;
  }
  const std::unique_ptr<MeCab::Tagger> tagger(
      MeCab::createTagger(("-Owakati -d " + arguments[0]).c_str()));
  if (!tagger) {
    std::cerr << MeCab::getLastError() << '\n';
    return 1;
  }
  std::chrono::duration<double> taken{};
  std::string out;
  for (const std::string& path : {arguments[1], arguments[2]}) {
    const auto start = std::chrono::steady_clock::now();
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) out = tagger->parse(line.c_str());
    taken = std::chrono::steady_clock::now() - start;
  }
  std::cout << taken.count() << '\n';
}
