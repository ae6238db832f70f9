#!/usr/bin/env bash
# Sets hanwa up on Debian 12: installs what is missing, builds, and runs the demo or the tests.
set -euo pipefail
cd "$(dirname "$0")"

build_packages=(g++ cmake ninja-build pkg-config ca-certificates python3 python3-pip
  python3-setuptools python3-wheel libhangul-data
  libxapian-dev libicu-dev libxxhash-dev rapidjson-dev libcli11-dev libmimalloc-dev
  libgumbo-dev libmd4c-dev libyaml-dev zlib1g-dev libdeflate-dev mecab-ipadic-utf8
  libzip-dev libexpat1-dev libgsf-1-dev libpoppler-cpp-dev poppler-data libgmime-3.0-dev)
test_packages=(libgtest-dev libgmock-dev xapian-tools mecab libmecab-dev
  hunspell hunspell-ko libbenchmark-dev make python3-dev pybind11-dev python3-xapian
  xapian-omega notmuch recollcmd)
bench_packages=(liblucene8-java default-jdk-headless python3-venv python3-numpy time
  groonga-bin groonga-tokenizer-mecab)
lint_packages=(clang libclang-rt-dev clang-format clang-tidy python3-venv git)

install_missing() {
  local missing=() package as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian, so nothing is installed. The build needs: $*" >&2
    return
  fi
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  ((EUID == 0)) || as_root=(sudo)
  echo "Installing with ${as_root[*]:+sudo }apt-get: ${missing[*]}" >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

build() {
  local generator=()
  [[ -f build/CMakeCache.txt ]] || generator=(-G Ninja)
  cmake -S . -B build "${generator[@]}" -DCMAKE_BUILD_TYPE=Release "$@" >&2
  cmake --build build --parallel "$(nproc)" >&2
}

show() {
  printf '\n$ hanwa'
  printf ' %s' "$@"
  printf '\n'
  build/bin/hanwa "$@"
}

demo() {
  rm -rf build/demo
  show index build/demo docs/examples/collection.jsonl
  local query
  for query in 먹다 춥다 보험 경제 書く 京都 アイスコーヒー 30000円; do
    show search build/demo "$query"
  done
}

case "${1:-}" in
  build | demo)
    install_missing "${build_packages[@]}"
    build -DHANWA_TESTS=OFF "${@:2}"
    [[ $1 == build ]] || demo
    ;;
  test)
    install_missing "${build_packages[@]}" "${test_packages[@]}"
    build -DHANWA_TESTS=ON -DHANWA_PYTHON=ON -DPython_EXECUTABLE=/usr/bin/python3 "${@:2}"
    ctest --test-dir build --output-on-failure --parallel "$(nproc)"
    ;;
  test-xapian-2)
    install_missing "${build_packages[@]}" "${test_packages[@]}" clang
    [[ -f build/share/hanwa/ko.dict && -f build/share/hanwa/ja.dict ]] || build
    .ci/xapian-2 "${@:2}"
    ;;
  bench-tools)
    install_missing "${build_packages[@]}" "${test_packages[@]}" "${bench_packages[@]}"
    build -DHANWA_TESTS=ON
    cmake --build build --parallel "$(nproc)" --target hanwa_benchmarks >&2
    ;;
  lint-tools)
    install_missing "${lint_packages[@]}"
    ;;
  *)
    echo "usage: ./bootstrap.sh demo|test|build|bench-tools|lint-tools [CMAKE-OPTION...]" >&2
    echo "       ./bootstrap.sh test-xapian-2 [XAPIAN-PREFIX]" >&2
    exit 2
    ;;
esac
