# Run as a script: writes OUTPUT, a C++ file with a digest of the files listed in SOURCES.
foreach(source ${SOURCES})
  file(SHA256 ${source} digest)
  string(APPEND digests ${digest})
endforeach()
string(SHA256 version "${digests}")
file(WRITE ${OUTPUT} "#include \"runtime/cache/digest.h\"\n"
                     "const char phorc::cache::kCompilerVersion[] = \"${version}\";\n")
