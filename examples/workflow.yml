# Copy this to .github/workflows/benchmark.yml in your solver's repository. It needs benchmark.yaml
# at the top of the repository, and passes without comparing on the commit that adds it. Set
# EULERANK_GIT below to an address from which CI can clone eulerank. The solver must be called
# `mine`, and the branch `main`.
#
# For charts and a comment on each pull request, also push an empty branch gh-pages:
#   git push origin "$(git commit-tree -m 'Start the history' "$(git mktree </dev/null)")":refs/heads/gh-pages
name: Benchmark
on:
  pull_request:
  push:
    branches: [main]
env:
  # Where to clone eulerank. It stands here, since a fork's pull request gets no Actions variables.
  EULERANK_GIT: ""
permissions:
  contents: write # for the history on gh-pages
  pull-requests: write # for its comments
defaults:
  run:
    shell: bash # which also fails a step if the start of a pipe does
jobs:
  benchmark:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0

      - name: Build eulerank
        run: |
          if command -v eulerank; then exit; fi
          git clone -- "${EULERANK_GIT:?write it into the workflow}" "$RUNNER_TEMP/eulerank"
          "$RUNNER_TEMP/eulerank/reproduce.sh" --dry-run >/dev/null # builds, and runs no experiment
          echo "$RUNNER_TEMP/eulerank/build" >>"$GITHUB_PATH"

      # Install here what your solver's `build` needs, and valgrind for `count_instructions`.

      - name: Compare with the base
        env:
          # A pull request is checked out as merged, so its first parent is the base as it is now.
          BASE: ${{ github.event_name == 'push' && github.event.before || 'HEAD~' }}
        run: |
          # After a forced push, the earlier commit is gone.
          git cat-file -e "$BASE^{commit}" 2>/dev/null || BASE=HEAD~
          if git cat-file -e "$BASE:benchmark.yaml" 2>/dev/null; then
            eulerank compare-solvers benchmark.yaml "mine@$(git rev-parse --short=12 "$BASE")" mine --require-datasets
          else
            echo "Nothing was compared, since no earlier commit has benchmark.yaml."
          fi | tee -a "$GITHUB_STEP_SUMMARY"

      - name: Measure for the history
        id: history
        if: ${{ !cancelled() }}
        run: |
          eulerank run benchmark.yaml --filter /mine/ --out "$RUNNER_TEMP/run" --no-report
          eulerank report "$RUNNER_TEMP/run" --export github-action-benchmark >"$RUNNER_TEMP/figures.json"
          echo "branch=$(git branch --remotes --list origin/gh-pages)" >>"$GITHUB_OUTPUT"

      - name: Keep the history, if the repository has a branch gh-pages
        if: ${{ !cancelled() && steps.history.outputs.branch != '' }}
        uses: benchmark-action/github-action-benchmark@v1
        with:
          tool: customSmallerIsBetter
          output-file-path: ${{ runner.temp }}/figures.json
          github-token: ${{ secrets.GITHUB_TOKEN }}
          auto-push: ${{ github.event_name == 'push' }}
          comment-always: ${{ github.event.pull_request.head.repo.full_name == github.repository }}
