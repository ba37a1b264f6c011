// The driver for C++: see ../subjects/driver.ts. It runs as a static initialiser and then exits, so a main
// of the solution's own never starts.

#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <exception>
#include <iostream>
#include <string>

#ifdef _WIN32
#define LBS_NOWHERE "NUL"
#else
#define LBS_NOWHERE "/dev/null"
#endif

inline std::string lbs_json(long long length) { return std::to_string(length); }
inline std::string lbs_json(const std::string& segment) { return '"' + segment + '"'; }

// A new object for each call, as on the sites. It may be too large for the stack.
template <class T> struct lbs_new {
  T* object = new T();
  ~lbs_new() { delete object; }
  T* operator->() { return object; }
};

template <class Solve> bool lbs_serve(Solve solve) {
  std::FILE* inputs = std::fopen(std::getenv("LBS_INPUTS"), "r");
  std::FILE* output = std::fopen(std::getenv("LBS_OUTPUT"), "a");
  const double fill = std::atof(std::getenv("LBS_FILL"));

  // A stream that has failed formats nothing, so printing costs next to nothing.
  for (std::ostream* stream : {&std::cout, &std::cerr, &std::clog}) stream->setstate(std::ios::badbit);
  std::freopen(LBS_NOWHERE, "w", stdout);
#ifndef LBS_SANITIZED // which reports there
  std::freopen(LBS_NOWHERE, "w", stderr);
#endif

  try {
    std::string input;
    for (int c; (c = std::getc(inputs)) != EOF;) {
      if (c != '\n') {
        input += char(c);
        continue;
      }
      std::string first;
      double ms = 0;
      long calls = 0;
      for (const std::clock_t start = std::clock(); calls == 0 || ms < fill; calls++) {
        std::string copy = input;
        const auto value = solve(copy);
        asm volatile("" : : "r"(&value) : "memory"); // or the optimiser may drop a repeated call
        ms = 1000.0 * (std::clock() - start) / CLOCKS_PER_SEC;
        if (calls == 0) first = lbs_json(value);
      }
      std::fprintf(output, "answer %f %s\n", ms / calls, first.c_str());
      std::fflush(output);
      input.clear();
    }
  } catch (const std::exception& error) {
    std::fprintf(output, "error it threw %s\n", error.what());
  }
  std::fflush(output);
  std::_Exit(0);
}
