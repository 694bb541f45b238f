name: jukebox
about: Peedy, a parrot who plays music, after Microsoft's Persona project.
called: [Peedy]

settings:
  catalogue: catalogue.csv
  player: auto

memory:
  playing: nothing
  waiting: []
  loudness: 7

types:
  volume:
    scale: {from: 0, to: 10, at: loudness}
    nouns: [volume, level, notch]
    out_of_range: The volume goes from {lowest} to {highest}.

tables:
  catalogue:
    file: catalogue
    read: read_catalogue
    row: [song, track, tune, music, piece, recording, version]
    columns:
      title: {nouns: [name]}
      artist:
        words: [by, sung by, performed by, recorded by, played by, made by, done by]
        nouns: [singer, band, group, musician, performer]
        optional: yes
      album: {words: [on, from, off, in], nouns: [record, disc, CD, LP], optional: yes}
      genre: {nouns: [style, kind, sort, type], adjective: yes, optional: yes}
      year: {type: number, words: [from, recorded in, made in, written in], optional: yes}
      composer: {words: [written by, composed by], nouns: [writer, songwriter, author], optional: yes}
      file: {type: text, optional: yes}
    label: "{title}[ by {artist}]"
    say: I have {title}[ by {artist}][, on the album {album}][, from {year}].

greeting: &greeting
  - {if: 4 <= hour < 12, say: "Good morning!"}
  - {if: 12 <= hour < 18, say: "Good afternoon!"}
  - Good evening!

tasks:
  play:
    about: hear some music now
    search: catalogue
    examples:
      - play {title}
      - play (something|a song)
      - (put|turn|throw) on {title}
      - put {title} on
      - (spin|start) {title}
      - I want to (listen to|hear) {title}
      - I want to (listen to|hear) (something|a song)
      - (find|suggest|recommend) a song
      - (choose|suggest|recommend) something
      - I'm in the mood for {genre}
      - I'm a fan of {artist}
    topic: [song]
    do: play
    say: "{result.text}"

  queue:
    about: add a song to the queue
    search: catalogue
    examples:
      - (queue|enqueue|queue up|line up) {title}
      - (add|put) {title} (to|in|on) the (queue|playlist|list)
      - (play|put on) {title} (next|later)
      - I want {title} next
      - I want to (listen to|hear) {title} next
      - follow it with {title}
    do: queue
    say: "{result.text}"

  pause:
    about: pause the music
    examples: ["pause [the (music|song|playback)]", pause it, hold the music, (hit|press) pause]
    do: pause
    say: "{result.text}"

  resume:
    about: resume the music
    examples:
      - (resume|unpause|continue) [the (music|song|playback)]
      - (continue|keep|resume) playing
      - carry on
    do: resume
    say: "{result.text}"

  skip:
    about: skip this song
    examples: ["skip [this song]", skip it, "[the] next [song]", play the next song]
    do: skip
    say: "{result.text}"

  stop:
    about: stop the music
    examples:
      - stop [the (music|song|playback)]
      - stop playing
      - turn (it|the music) off
      - (silence|be quiet|shut up|that's enough)
    do: stop
    say: "{result.text}"

  volume:
    about: set the volume
    examples:
      - set the volume to {level}
      - volume {level}
      - turn (it|the volume|the music) (up|down) to {level}
      - change the volume
    slots:
      level: {type: volume, ask: "How loud, from 0 to 10?"}
    confirm: none
    do: volume
    say: "{result.text}"

on:
  - hear: [louder, volume up, "turn (it|the volume|the music) up", make it louder,
      (increase|raise) the volume, it's too quiet]
    do: louder
    say: "{result.text}"
  - hear: [quieter, softer, volume down, "turn (it|the volume|the music) down", make it (quieter|softer),
      (decrease|reduce|lower) the volume, it's too loud]
    do: quieter
    say: "{result.text}"
  - hear: [what is playing, what are you playing, what am I listening to, what is this song]
    do: now_playing
    say: "{result.text}"
  - hear: [what is next, what is in the queue, what comes next]
    do: coming_up
    say: "{result.text}"
  - hear: [who are you, what is your name]
    say: I'm Peedy, and I look after the music.
  - {act: greet, say: *greeting}

states:
  idle:
    say: What would you like to hear?

help: >
  You can say things like "play some jazz", "what do you have from the sixties", "who wrote it",
  "queue something else", "pause", "skip" or "turn it up".
