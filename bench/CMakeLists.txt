# The numeric kernels in C, which bench/compare times as the limit.
add_executable(bench_limit limit.c)
target_link_libraries(bench_limit PRIVATE m)
set_target_properties(bench_limit PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bench)
