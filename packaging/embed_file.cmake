# Writes OUTPUT, a C++ file that defines polynya::practice::<NAME>File as the bytes of INPUT.
file(SIZE ${INPUT} size)
file(WRITE ${OUTPUT}.part
     "#include <string_view>\nnamespace polynya::practice {\nalignas(16) static const char bytes[] =\n")
# In blocks, since the replacement is slow on a long text.
set(block 4096)
foreach(offset RANGE 0 ${size} ${block})
    file(READ ${INPUT} digits OFFSET ${offset} LIMIT ${block} HEX)
    string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${digits}")
    file(APPEND ${OUTPUT}.part "\"${escaped}\"\n")
endforeach()
file(APPEND ${OUTPUT}.part ";\nextern constinit const std::string_view ${NAME}File(bytes, ${size});\n}\n")
file(RENAME ${OUTPUT}.part ${OUTPUT})
