# Copy this to .github/workflows/benchmark.yml in your solver's repository. It needs benchmark.yaml
# at the top of the repository, and the repository variable EULERANK_GIT: where to clone eulerank.
name: Benchmark
on:
  pull_request:
  push:
    branches: [main]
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
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0

      - name: Build eulerank
        env:
          EULERANK_GIT: ${{ vars.EULERANK_GIT }}
        run: |
          if command -v eulerank; then exit; fi
          git clone -- "${EULERANK_GIT:?set this repository variable}" "$RUNNER_TEMP/eulerank"
          "$RUNNER_TEMP/eulerank/reproduce.sh" --dry-run >/dev/null
          echo "$RUNNER_TEMP/eulerank/build" >>"$GITHUB_PATH"

      - name: Check out the base
        env:
          BASE: ${{ github.event.pull_request.base.sha || github.event.before }}
        run: |
          # After a forced push, the earlier commit is gone.
          git cat-file -e "$BASE^{commit}" 2>/dev/null || BASE=HEAD~
          git worktree add --detach .base "$BASE"

      # If your solver is compiled, build it here, both in . and in .base.

      - name: Compare with the base
        run: eulerank compare-solvers benchmark.yaml base mine | tee -a "$GITHUB_STEP_SUMMARY"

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
