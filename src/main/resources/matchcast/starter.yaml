# A matchcast scenario. Change any value here, or on the command line: --set workload.load=0.6
# docs/scenario.md lists every key, and 'matchcast schema' lets an editor complete them.

seed: 1                 # the same seed gives the same results
rounds: 2000            # or a length of time, as in  duration: 24 h
warmup: auto            # caches that learn, such as lru, first run until they have settled
round_length: 2 s       # requests are gathered for this long, then matched and served together

library:
  files: 2000
  zipf: 0.8             # the skew of popularity: 0 is flat, and above 1 is steep
  file_size: 8 MB

network:
  caches: 200           # or real positions, as in  sites: sites.csv
  layout: poisson       # scatters the caches, about 100 m apart; leave it out with sites
  reach: 200 m          # how far an access point is heard
  beyond_reach: never   # no user is seated farther away
  user_spread: 40 m     # users stand this far from a site at most
  cluster_size: 20      # a user can be sent to any cache of its own cluster that is in reach
  cache_files: 40       # what one cache holds
  broadcast_capacity: 4 Gbit/s   # the base station's link; leave it out for no limit
  access_capacity: 200 Mbit/s    # an access point's link; leave it out for no limit

# Base stations whose speed depends on where each user stands:
# radio: {stations: 4, min_sinr: -10 dB}   # or a list, as in  stations: masts.csv

workload:
  load: 0.4             # mean requests per cache and round

# Prices, in any one currency, for 'matchcast plan' to find the cheapest design:
# cost: {per_cache_gb: 0.2, per_access_point: 300, per_gbps: 1000}

schemes:
  - pairs               # as tuned, and one XOR of whole files serves several users who miss
  - tuned               # whole files, placed by who hears whom
  - pcd                 # the paper's coded delivery
  - pam                 # the paper's matching: files spread over a cluster, and users sent to them
  - hcm                 # a hybrid of those two
  - top                 # every cache holds the most popular files
  - unicast             # no caches: every request is sent by itself
  # Options go in braces, and a name tells two of a type apart:
  # - {type: hcm, name: hcm-2, colors: 2}
