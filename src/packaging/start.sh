# How Batten is started, from a checkout or as installed. Whoever sources this sets $java, $jar and $launcher.

# Writes the class-data archive beside the jar, from the build's list of classes. It is only valid for this Java and
# this jar in this place. If it cannot be made, an empty file says so, and Batten starts without it.
archive_classes() {
  "$java" -Xshare:dump -XX:SharedClassListFile="$1" -XX:SharedArchiveFile="$jar.jsa.new" -cp "$jar" \
    </dev/null >/dev/null 2>&1 || { rm -f "$jar.jsa.new" && : >"$jar.jsa.new"; }
  mv -f "$jar.jsa.new" "$jar.jsa"
}

start() {
  set -f
  # shellcheck disable=SC2086 # The options are split at spaces on purpose.
  set -- -XX:MaxRAMPercentage=60 -Dbatten.launcher="$launcher" ${BATTEN_JAVA_OPTIONS:-} -jar "$jar" "$@"
  if [ -s "$jar.jsa" ]; then
    # Java passes over an archive that does not suit it, but would say so on standard output. Mapping the archive
    # where it was made saves moving every pointer in it, which takes as long as the rest of Java's own start.
    set -- -XX:SharedArchiveFile="$jar.jsa" '-Xlog:cds*=off' \
      -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 "$@"
  fi
  # Fits run fastest with the serial collector, but Java refuses to be given two.
  case "${BATTEN_JAVA_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${JAVA_TOOL_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac
  # Java cannot name files with accents in the C locale.
  if [ "$(locale charmap 2>/dev/null)" = ANSI_X3.4-1968 ]; then export LC_ALL=C.UTF-8; fi
  exec "$java" "$@"
}
