# Turns LLVM's export in the lcov format into rows "file line count", for the kernel's
# sources under root.

/^SF:/ {
    file = ""
    if (index($0, "SF:" root "rust-kernel/src/") == 1)
        file = substr($0, length("SF:" root) + 1)
}

/^DA:/ && file != "" {
    split(substr($0, 4), fields, ",")
    print file, fields[1], fields[2]
}
