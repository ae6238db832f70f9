cmake_minimum_required(VERSION 3.22)
project(example CXX)

if(HANWA_GIT_URL)
  include(FetchContent)
  FetchContent_Declare(hanwa GIT_REPOSITORY ${HANWA_GIT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(hanwa)
else()
  find_package(hanwa REQUIRED)
endif()

add_executable(search search.cc)
target_link_libraries(search PRIVATE hanwa::hanwa)
