#!/bin/bash
# The batten command of the installed application. The launcher that jpackage makes reads no BATTEN_JAVA_OPTIONS.
app=$(dirname "$(readlink -f "$0")")
java=$app/../runtime/bin/java
jar=$app/batten.jar
launcher=batten
. "$app/start.sh"
start "$@"
