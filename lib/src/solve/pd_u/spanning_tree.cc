#include "solve/pd_u/spanning_tree.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace eulerank::pd_u {

SpanningTree::SpanningTree(Vertex vertex_count)
    : nodes_(vertex_count + 1),
      links_(vertex_count),
      next_(vertex_count + 1),
      previous_(vertex_count + 1),
      paths_{Array<Vertex>(vertex_count + 2), Array<Vertex>(vertex_count + 2)} {
  for (Vertex v = 0; v < vertex_count; ++v) {
    nodes_[v] = {.parent = root(), .size = 1, .last = v, .visit = 0};
    Thread(v, v + 1);
  }
  nodes_[root()] = {.parent = root(), .size = root() + 1, .last = root() - 1, .visit = 0};
  Thread(root(), 0);
}

// Both walk up in step, until one comes upon the other's trail. Neither waits for the other's
// reads, and there is no branch to guess.
auto SpanningTree::PathsBetween(Vertex a, Vertex b) -> std::array<Path, 2> {
  if (walks_ > std::numeric_limits<std::uint32_t>::max() - 2) {
    for (Node& node : nodes_) node.visit = 0;
    walks_ = 0;
  }
  const std::uint32_t walk_a = ++walks_;
  const std::uint32_t walk_b = ++walks_;
  Vertex* path_a = paths_[0].data();
  Vertex* path_b = paths_[1].data();
  for (std::size_t steps = 0;; ++steps, a = parent(a), b = parent(b)) {
    path_a[steps] = a;
    path_b[steps] = b;
    const auto below = [steps](const Vertex* path, Vertex apex) {
      return Path(path, std::find(path, path + steps, apex) - path);
    };
    if (std::exchange(nodes_[a].visit, walk_a) == walk_b) {
      return {Path(path_a, steps), below(path_b, a)};
    }
    if (std::exchange(nodes_[b].visit, walk_b) == walk_a) {
      return {below(path_a, b), Path(path_b, steps)};
    }
  }
}

void SpanningTree::Rehang(Path path, std::size_t cut, Vertex onto, Path other, Link link) {
  const Path stem = path.first(cut + 1);
  const Node top = nodes_[stem.back()];
  for (const Vertex v : path.subspan(cut + 1)) nodes_[v].size -= top.size;
  for (const Vertex v : other) nodes_[v].size += top.size;

  ReplaceLast(top.parent, top.last, previous_[stem.back()]);
  const Vertex last = Rethread(stem);
  Thread(last, next_[onto]);
  Thread(onto, stem.front());
  ReplaceLast(onto, onto, last);

  Vertex size = top.size;
  for (const Vertex v : stem) {
    nodes_[v].parent = std::exchange(onto, v);
    nodes_[v].last = last;
    size = top.size - std::exchange(nodes_[v].size, size);
    std::swap(links_[v], link);
    std::swap(link.room_up, link.room_down);
  }
}

void SpanningTree::ReplaceLast(Vertex from, Vertex old_last, Vertex new_last) {
  for (Vertex v = from; nodes_[v].last == old_last; v = parent(v)) nodes_[v].last = new_last;
}

// Takes the subtree at the stem's top out of the thread, and threads it from the stem's foot: each
// vertex of the stem is followed by what was below it, less what has come already. Returns its end.
Vertex SpanningTree::Rethread(Path stem) {
  Vertex end = nodes_[stem.front()].last;
  Vertex before = previous_[stem.front()];  // of the part that has come
  Vertex after = next_[end];
  for (std::size_t i = 1; i < stem.size(); ++i) {
    const Vertex last = nodes_[stem[i]].last;
    const Vertex before_own = previous_[stem[i]];
    Thread(end, stem[i]);
    end = std::exchange(before, before_own);
    if (last == nodes_[stem[i - 1]].last) continue;
    Thread(end, std::exchange(after, next_[last]));
    end = last;
  }
  Thread(before, after);
  return end;
}

// From both ends, so that two reads are under way at once.
Vertex SpanningTree::ShiftSubtree(Vertex top, std::uint32_t shift, std::uint32_t* values) const {
  Vertex first = top;
  Vertex last = nodes_[top].last;
  Vertex count = nodes_[top].size;
  if (2 * count > root()) {
    first = next_[std::exchange(last, previous_[top])];
    count = root() + 1 - count;
    shift = -shift;
  }
  for (Vertex left = count; left > 1; left -= 2, first = next_[first], last = previous_[last]) {
    values[first] += shift;
    values[last] += shift;
  }
  values[first] += shift * (count % 2);
  return count;
}

}  // namespace eulerank::pd_u
