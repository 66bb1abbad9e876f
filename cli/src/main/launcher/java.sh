# What the launchers of a clone and of the archive share. Each sets root before it reads this
# file, and class_path before it calls run.
# docs/command-line.md describes the environment variables.

fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}

find_java() {
  # On macOS the java on the path is a stub, which exists even when no Java does.
  if [ -z "${JAVA_HOME:-}" ] && [ -x /usr/libexec/java_home ] && [ "$(command -v java)" = /usr/bin/java ]; then
    JAVA_HOME=$(/usr/libexec/java_home 2>/dev/null) || fail "Java is not installed. Install a JDK, version 17 or later"
    export JAVA_HOME
  fi
  if [ -n "${JAVA_HOME:-}" ]; then
    java=$JAVA_HOME/bin/java
    [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Set it to a JDK, version 17 or later"
  else
    java=$(command -v java) || fail "Java is not on the PATH. Install a JDK, version 17 or later, or set JAVA_HOME"
  fi
}

check_jdk() {
  # Java 8 has no such option, and so fails too.
  case $("$java" --list-modules 2>/dev/null) in
    *jdk.compiler@1[7-9]* | *jdk.compiler@[2-9][0-9]*) ;;
    *java.base@1[7-9]* | *java.base@[2-9][0-9]*)
      fail "$java has no compiler. Install a full JDK, version 17 or later, or set JAVA_HOME to one" ;;
    *) fail "$java is older than Java 17, or does not start. Install a newer JDK, or set JAVA_HOME to one" ;;
  esac
}

# The first argument is for the JVM. Java takes over this process, with its signals and exit status.
run() {
  sharing=$1
  shift
  # The serial collector starts soonest and puts the least into hot loops.
  case "${STATECRAFT_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) collector= ;;
    *) collector=-XX:+UseSerialGC ;;
  esac
  width=0
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then
    width=$(stty size <&2 2>/dev/null)
    width=${width#* }
    [ "${width:-0}" -gt 0 ] || width=80
  fi
  set -f
  # The JVM's own messages would otherwise go to standard output. The export lets Main turn on the
  # Vector API, which --add-modules would do with a warning on every run.
  exec "$java" $collector "$sharing" -XX:-UsePerfData \
    -XX:+DisplayVMOutputToStderr -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' \
    --add-exports java.base/jdk.internal.module=ALL-UNNAMED \
    -Dstatecraft.terminalWidth="$width" ${STATECRAFT_OPTS:-} \
    -cp "$class_path" dev.statecraft.cli.Main "$@"
}

case $root in *:*) fail "Java cannot run from a path with a colon in it. Move $root" ;; esac

# In the C locale, Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) [ -x /usr/libexec/java_home ] || export LC_ALL=C.UTF-8 ;;
esac
