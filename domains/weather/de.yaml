about: Eine Wetteransage, mit Vorhersagen von Open-Meteo.

types:
  city:
    nouns: [Stadt, Ort]
    values: {Munich: München, Nuremberg: Nürnberg, Vienna: Wien, Geneva: Genf, Rome: Rom, Milan: Mailand,
      Venice: Venedig, Florence: Florenz, Naples: Neapel, Genoa: Genua, Prague: Prag, Warsaw: Warschau,
      Kraków: Krakau, Gdańsk: Danzig, Wrocław: Breslau, Moscow: Moskau, Saint Petersburg: Sankt Petersburg,
      Kyiv: Kiew, Copenhagen: Kopenhagen, Brussels: Brüssel, Antwerp: Antwerpen, The Hague: Den Haag,
      Luxembourg: Luxemburg, Strasbourg: Straßburg, Nice: Nizza, Lisbon: Lissabon, Athens: Athen,
      Belgrade: Belgrad, Bucharest: Bukarest, Cairo: Kairo, Cape Town: Kapstadt, Beijing: Peking,
      Tokyo: Tokio, Singapore: Singapur, Hong Kong: Hongkong, Mexico City: Mexiko-Stadt}

greeting: Guten Tag, hier ist die Wetteransage.

tasks:
  forecast:
    about: eine Wettervorhersage hören
    examples:
      - wie (ist|wird) das Wetter in {city} {when}
      - die Vorhersage für {city}
      - die Vorhersage für {when}
      - wird es {when} in {city} (schön|heiß|kalt|warm|kühl|trocken|nass|klar)
      - wie ist es draußen
      - wie (heiß|kalt|warm) ist es in {city}
      - brauche ich (einen Mantel|eine Jacke|einen Pullover|eine Mütze|Handschuhe|Sonnencreme)
      - was soll ich {when} anziehen
      - wie viel Grad (hat es|sind es) in {city}
    topic: [Wetter, Vorhersage, Prognose, Aussicht, Temperatur, Regen, regnerisch, Schnee, Sonne, sonnig,
      Wolke, bewölkt, wolkig, Sturm, Gewitter, gewittern, Unwetter, Schauer, nieseln, Nebel, neblig, Frost, frieren,
      Glätte, Schirm, Hagel, Niederschlag]
    slots:
      city:
        ask:
          - Für welche Stadt möchten Sie die Vorhersage?
          - Bitte nennen Sie mir eine Stadt, zum Beispiel Berlin.
        confirm: "{city}, ist das richtig?"
      when:
        ask:
          - Für wann?
          - Bitte nennen Sie einen Tag oder eine Uhrzeit, etwa heute oder Freitagnachmittag.
        refuse:
          - Tut mir leid, das ist schon vorbei.
          - Tut mir leid, ich kann nur 15 Tage vorausschauen.
    recap: Das Wetter in {city} {when}, ist das richtig?
    say: >
      [{result.notice} ]In {city} erwarten wir {when} {result.sky} bei {result.temperature}.[ Die
      Regenwahrscheinlichkeit liegt bei {result.rain} Prozent.]
    details:
      wind:
        words: [windig, Brise, Böe, stürmisch]
        say: "[{result.notice} ]Der Wind erreicht in {city} {when} {result.wind}."
      humidity:
        words: [Luftfeuchtigkeit, Feuchtigkeit, Luftfeuchte, feucht, schwül]
        say: "[{result.notice} ]Die Luftfeuchtigkeit liegt in {city} {when} bei etwa {result.humidity} Prozent."

states:
  idle:
    say: Möchten Sie eine Vorhersage? Nennen Sie einfach eine Stadt.
    again: Sonst noch etwas?
    on:
      - {act: "yes"}
      - {act: "no", say: "Gut. Auf Wiederhören."}

replies:
  goodbye: Auf Wiederhören.

phrases:
  sky: [klaren Himmel, meist klaren Himmel, einige Wolken, bedeckten Himmel, Nebel, Nieselregen,
    gefrierenden Nieselregen, Regen, Eisregen, Schnee, Schauer, Schneeschauer, Gewitter]
  temperature: ["{low} bis {high} Grad", "{low} Grad", "{low} Grad"]
  sample: Dies sind Beispieldaten, keine echte Vorhersage.
  no_forecast: Tut mir leid, für diese Zeit gibt es keine Vorhersage für {city(place)}.
  unknown_city: Tut mir leid, der Wetterdienst kennt {city(place)} nicht.
  unreachable: Tut mir leid, ich erreiche den Wetterdienst gerade nicht.
