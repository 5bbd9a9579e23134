# GR-U on the largest strong component of web-Google. That is only a part of the paper's graph, so
# these figures cannot be compared with the paper's, and paper.yaml leaves them out.
datasets: [web-Google-scc]
algorithms: [pd-u, gr-u-r, gr-u-d]
repetitions: 5
repeat_within: 3
time_limit: 1h
memory_limit: 8GB
