#!/usr/bin/env bash
# installed.sh PREFIX: the programs installed there do the main job, from an empty home folder.
set -euo pipefail
prefix=$(realpath "$1")
HOME=$(mktemp -d)
trap 'rm -rf "$HOME"' EXIT
export HOME XDG_CONFIG_HOME=$HOME/config XDG_DATA_HOME=$HOME/data XDG_STATE_HOME=$HOME/state XDG_RUNTIME_DIR=$HOME PATH=$prefix/bin:$PATH
cd "$HOME"

expect() {
    local wanted=$1 said
    shift
    said=$("$@" 2>&1) || true
    [[ $said == *"$wanted"* ]] || { echo "$* did not say '$wanted', but: $said"; exit 1; }
}

printf 'patient;date;Smoke\nA1;2021-03-04;Nej\nB2;2022-05-06;Ja\n' > visits.csv
expect '2 added' medview-cli import clinic.medview visits.csv
expect B2 medview-cli find clinic.medview 'Smoke = Ja' --patients
expect '4 March 2021' medview-cli summary clinic.medview --patient A1
medview-cli summary clinic.medview --patient A1 --format pdf --output letter.pdf
expect FontFile grep -ao FontFile letter.pdf
expect 'Exported 2' medview-cli export clinic.medview --format sav --output study.sav
expect '50 examinations' medview-cli demo demo.medview --examinations 50
expect 'no damage' medview-cli verify demo.medview
expect 'no connection to the server' medview-cli verify "postgresql:///none?host=$HOME"
echo 'definition d. likes(a, b).' > d.dxt
expect 'X = b' gisela d.dxt --query 'logic(d){true = likes(a, X)}'
echo 'likes(a, b).' > d.def
expect 'X = b' gcla d.def --query '\- likes(a, X)'

# The window leaves a line in the audit trail once it has opened the base.
QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen} medview demo.medview &
for _ in {1..100}; do
    [[ $(medview-cli audit demo.medview) == *opened* ]] && break
    sleep 0.2
done
kill $!
expect 'the knowledge base' medview-cli audit demo.medview

expect '.B \-\-dictionary FILE' zcat "$prefix/share/man/man1/medview-cli.1.gz"
expect '.B \-\-generate HOW' zcat "$prefix/share/man/man1/gcla.1.gz"
# shellcheck source=/dev/null
source "$prefix/share/bash-completion/completions/medview-cli"
completed() {
    COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
    _medview "$1" "${*: -1}" "${*: -2:1}"
    echo "[${COMPREPLY[*]}]"
}
expect '[import imports]' completed medview-cli imp
expect '[--deidentify]' completed medview-cli export a.medview --dei
expect '[sav]' completed medview-cli export a.medview --format s
expect '[--proof]' completed gcla --pro
echo "The programs in $prefix do the main job."
