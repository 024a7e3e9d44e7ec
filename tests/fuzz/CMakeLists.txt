find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

add_library(fuzz_targets STATIC Languages.cpp Targets.cpp)
target_link_libraries(fuzz_targets PRIVATE medview_demo medview_exchange medview_gcla medview_summary PkgConfig::libzip
    PUBLIC Qt6::Gui)

# Compiled in every build, so that it is checked; only Clang's runtime can make a program of it.
add_library(fuzz_entry OBJECT Fuzzer.cpp)
target_link_libraries(fuzz_entry PUBLIC fuzz_targets)
target_include_directories(fuzz_entry PRIVATE ${PROJECT_SOURCE_DIR})
if(MEDVIEW_SANITIZE MATCHES fuzzer)
    add_executable(fuzzer)
    target_link_libraries(fuzzer PRIVATE fuzz_entry)
    target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

add_test_program(fuzz_tests SOURCES ./TestFuzzCorpus.cpp ../support/WidgetsMain.cpp LIBRARIES fuzz_targets Qt6::Widgets)
