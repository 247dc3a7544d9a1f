# Turns the files of GAP's --cover into rows "file line count", for gap/ under root.
# A record S names a file, R says that a statement was read, and E that it ran.

function number(name) {
    match($0, "\"" name "\":[0-9]+")
    return substr($0, RSTART + length(name) + 3, RLENGTH - length(name) - 3)
}

FNR == 1 { split("", files) }

# A session that was killed may leave half a record.
!/}$/ { next }

/"Type":"S"/ {
    match($0, /"File":"[^"]*"/)
    path = substr($0, RSTART + 8, RLENGTH - 9)
    gsub(/\\\//, "/", path)
    gsub(/\/(\.?\/)+/, "/", path)
    if (index(path, root) == 1)
        path = substr(path, length(root) + 1)
    sub(/^\.\//, "", path)
    if (path ~ /^gap\//)
        files[number("FileId")] = path
}

/"Type":"[RE]"/ && number("FileId") in files {
    print files[number("FileId")], number("Line"), ($0 ~ /"Type":"E"/)
}
